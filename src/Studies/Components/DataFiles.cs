using System.Reflection;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Components;

/// <summary>The bundled presets or suites. Their YAML is embedded, so that the tool and the library read the same.</summary>
internal sealed class DataFiles(string kind)
{
    /// <summary>The keys that describe a preset or suite, and set nothing.</summary>
    public static readonly string[] Notes = ["summary", "citation", "inferred", "checked"];

    public static readonly DataFiles Presets = new("preset");
    public static readonly DataFiles Suites = new("suite");

    private static readonly Assembly Resources = typeof(DataFiles).Assembly;

    private readonly string _prefix = kind + "s/";
    private readonly Dictionary<string, MapNode> _read = [];

    public string Kind => kind;

    /// <summary>In the order of their files' names.</summary>
    public string[] AllNames =>
        [
            .. Resources
                .GetManifestResourceNames()
                .Where(resource => resource.StartsWith(_prefix, StringComparison.Ordinal))
                .Select(resource => resource[_prefix.Length..])
                .OrderBy(name => name + ".yaml", StringComparer.Ordinal),
        ];

    public MapNode? Find(string name)
    {
        lock (_read)
        {
            if (!_read.ContainsKey(name) && TextOf(name) is { } text)
            {
                _read[name] = (MapNode)YamlReader.Read(text, Location.OfBundled($"{_prefix}{name}.yaml"), new Diagnostics());
            }

            return _read.GetValueOrDefault(name);
        }
    }

    private string? TextOf(string name)
    {
        using Stream? resource = Resources.GetManifestResourceStream(_prefix + name);
        return resource is null ? null : new StreamReader(resource).ReadToEnd().ReplaceLineEndings("\n");
    }
}
