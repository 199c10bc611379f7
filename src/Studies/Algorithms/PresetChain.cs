using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>Finds an algorithm's preset, that preset's own, and so on down to canonical.</summary>
internal sealed class PresetChain
{
    private const int LongestChain = 20;

    private static readonly string[] KeyNames = [.. AlgorithmKeys.All.Names.Except([AlgorithmKeys.Results.Name]), .. DataFiles.Notes];

    private readonly MapNode _own;
    private readonly ReadingContext _context;
    private readonly PresetOverlay _overlay;
    private readonly Dictionary<string, Node> _files = [];

    /// <param name="own">The study's <c>presets</c>.</param>
    public PresetChain(Node? own, ReadingContext context)
    {
        _own = own as MapNode ?? new MapNode();
        _context = context;
        _overlay = new PresetOverlay(context.Diagnostics);
        if (own is not MapNode)
        {
            context.Values.Refuse(own, "presets", "a mapping of names to algorithms");
        }

        foreach (Entry preset in _own.Entries)
        {
            context.Values.Map(preset.Value, $"the preset '{preset.Key}'", KeyNames);
        }
    }

    /// <summary>The algorithm with every key given; null if a preset was not found.</summary>
    public MapNode? Apply(MapNode algorithm, int depth = 0)
    {
        if (algorithm["preset"] is not { } name)
        {
            return _overlay.LayOver(PresetOverlay.Canonical, algorithm);
        }

        if (depth > LongestChain)
        {
            _context.Diagnostics.Add(name.At, $"The preset {name.Shown} is built on itself. Name another preset here.");
            return null;
        }

        MapNode? preset = IsFileName(name) ? FindFile((ScalarNode)name) : FindByName(name);
        MapNode? below = preset is null ? null : Apply(preset, depth + 1);
        return below is null ? null : _overlay.LayOver(below, algorithm);
    }

    /// <summary>The name of the bundled preset at the root of the user's own, if nothing has checked it.</summary>
    public string? FindUnchecked(MapNode algorithm)
    {
        for (int depth = 0; depth <= LongestChain && algorithm["preset"] is ScalarNode written && !IsFileName(written); depth++)
        {
            string name = Names.Normalise(written.Text);
            if (_own[name] is not MapNode own)
            {
                return DataFiles.Presets.Find(name)?["checked"] is ScalarNode level && level.Is("none") ? name : null;
            }

            algorithm = own;
        }

        return null;
    }

    private static bool IsFileName(Node node) =>
        node is ScalarNode file && Path.GetExtension(file.Text).ToLowerInvariant() is ".yaml" or ".yml" or ".json";

    private MapNode? FindFile(ScalarNode file)
    {
        string folder = Path.IsPathRooted(file.At.File) ? Path.GetDirectoryName(file.At.File)! : _context.Folder;
        string path = Paths.Resolve(folder, file.Text);
        _context.Inputs.Add(path);
        if (!File.Exists(path))
        {
            _context.Diagnostics.Add(file.At, $"There is no preset file {Paths.Show(path)}. The path is relative to this file.");
            return null;
        }

        if (!_files.TryGetValue(path, out Node? content))
        {
            content = YamlReader.ReadFile(path, _context.Diagnostics);
            _files[path] = content;
        }

        return _context.Values.Map(content, "a preset", KeyNames);
    }

    /// <summary>The study's own come first, so that a preset bundled in a later release changes no study.</summary>
    private MapNode? FindByName(Node node)
    {
        if (_context.Values.Name(node, "preset") is not { } name)
        {
            return null;
        }

        bool isNamedByBundledPreset = node.At.IsBundled && _own.At.File != node.At.File;
        MapNode? own = isNamedByBundledPreset ? null : _own[name] as MapNode;
        MapNode? preset = own ?? DataFiles.Presets.Find(name);
        if (preset is null)
        {
            string[] known = [.. _own.Entries.Select(entry => entry.Key), .. DataFiles.Presets.AllNames];
            _context.Diagnostics.Add(node.At, $"Unknown preset {node.Shown}. {Names.Suggest(name, known)}");
        }

        return preset;
    }
}
