namespace PsoPlug.Studies.Components;

/// <summary>Turns the code that one study names into components. The host does that, as it has the compiler.</summary>
internal interface ICodeLoader
{
    /// <summary>Has the bundled components from the start, and gains those that are loaded.</summary>
    Catalogue Catalogue { get; }

    void LoadScript(string path, Location at);

    void LoadPlugins(string path, Location at);

    /// <summary>Loads what has been dropped in the folder's scripts and plugins folders.</summary>
    void Discover(string folder);

    /// <summary>Null if the expression has errors, which are reported.</summary>
    ComponentType? Compile(Kind kind, string expression, Location at, FormulaScope? scope);
}

/// <param name="diagnostics">Receives the errors.</param>
/// <param name="inputs">Receives each path that was read or looked for.</param>
internal delegate ICodeLoader CodeLoaderFactory(Diagnostics diagnostics, ICollection<string> inputs);
