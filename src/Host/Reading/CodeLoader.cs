using System.Reflection;
using PsoPlug.Host.Formulas;
using PsoPlug.Host.Loading;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Reading;

/// <summary>Loads the scripts, plugins and expressions of one study into its catalogue.</summary>
/// <param name="inputs">Receives each path that was read or looked for.</param>
internal sealed class CodeLoader(Diagnostics diagnostics, ICollection<string> inputs) : ICodeLoader
{
    private static readonly Lazy<List<ComponentType>> Bundled = new(LoadBundled);

    private readonly Expressions _expressions = new(diagnostics);

    public Catalogue Catalogue { get; } = new(Bundled.Value, diagnostics);

    public static ICodeLoader Create(Diagnostics diagnostics, ICollection<string> inputs) => new CodeLoader(diagnostics, inputs);

    public ComponentType? Compile(Kind kind, string expression, Location at, FormulaScope? scope) =>
        _expressions.Compile(kind, expression, at, scope);

    public void Discover(string folder)
    {
        string[] dropFolders = [Path.Combine(folder, "scripts"), Path.Combine(folder, "plugins")];
        foreach (string dropFolder in dropFolders.Where(each => each != Installation.PathOf("plugins")))
        {
            inputs.Add(dropFolder);
            foreach (string script in Paths.Files(dropFolder, "*.csx"))
            {
                Guard(script, () => AddScript(script, mustHaveComponents: false));
            }

            foreach (string place in Paths.Folders(dropFolder).Prepend(dropFolder))
            {
                Guard(place, () => AddPlugins(PluginFiles.In(place, diagnostics)));
            }
        }
    }

    public void LoadScript(string path, Location at) => Guard(path, () =>
        {
            if (File.Exists(path))
            {
                AddScript(path, mustHaveComponents: true);
            }
            else
            {
                diagnostics.Add(at, $"There is no script {Paths.Show(path)}. Paths are relative to the study file.");
            }
        });

    public void LoadPlugins(string path, Location at) => Guard(path, () =>
        {
            int errors = diagnostics.Count;
            int components = AddPlugins(File.Exists(path) ? [path] : PluginFiles.In(path, diagnostics));
            if (components == 0 && diagnostics.Count == errors)
            {
                diagnostics.Add(
                    at,
                    Path.Exists(path)
                        ? $"{Paths.Show(path)} holds no plugin: no class marked [Component]. "
                            + "Point to the plugin's built .dll, or its folder."
                        : $"There is no plugin {Paths.Show(path)}. Build it first; paths are relative to the study file."
                );
            }
        });

    private static List<ComponentType> LoadBundled() =>
        [.. BundledAssemblies.All.SelectMany(bundled => ComponentType.FindInBundled(bundled.Assembly, bundled.Path))];

    private void AddScript(string path, bool mustHaveComponents)
    {
        int errors = diagnostics.Count;
        if (Scripts.LoadFile(path, diagnostics, inputs) is not (Assembly assembly, Source source))
        {
            return;
        }

        int components = Catalogue.Add(assembly, source);
        if (components == 0 && mustHaveComponents && diagnostics.Count == errors)
        {
            diagnostics.Add(new Location(path), "The script has no component. Mark a class with [Component(\"its-name\")].");
        }
    }

    /// <summary>Returns how many components they have.</summary>
    private int AddPlugins(List<string> files)
    {
        int components = 0;
        foreach (string file in files)
        {
            Guard(file, () => components += AddPlugin(file));
        }

        return components;
    }

    private int AddPlugin(string path)
    {
        Source source = PluginFiles.Inspect(path);
        source.Files.ToList().ForEach(inputs.Add);
        return Catalogue.Add(PluginAssembly.Load(path), source);
    }

    private void Guard(string path, Action load)
    {
        inputs.Add(path);
        int errors = diagnostics.Count;
        try
        {
            load();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            Exception cause = fault is ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } ? first : fault;
            diagnostics.Add(
                new Location(path),
                cause is UserException
                    ? cause.Message
                    : $"It cannot be loaded. {cause.Message.Trim()} Check that it is whole, and built for this version of PsoPlug."
            );
        }

        Catalogue.IsIncomplete |= diagnostics.Count > errors;
    }
}
