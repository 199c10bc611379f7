using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Presets;

/// <summary>The bundled components as a program references them. The bundled presets name no other code.</summary>
internal sealed class BundledCode(Diagnostics diagnostics) : ICodeLoader
{
    private static readonly Type[] OneOfEachPlugin =
        [typeof(Space.Clamp), typeof(Topologies.Star), typeof(Velocities.Inertia), typeof(Mutations.Gaussian), typeof(Searches.Sequence)];

    private static readonly ComponentType[] Components =
        [.. OneOfEachPlugin.SelectMany(type => ComponentType.FindInBundled(type.Assembly, type.Module.ScopeName))];

    public Catalogue Catalogue { get; } = new(Components, diagnostics);

    public void LoadScript(string path, Location at) => throw new NotSupportedException();

    public void LoadPlugins(string path, Location at) => throw new NotSupportedException();

    public void Discover(string folder) => throw new NotSupportedException();

    public ComponentType Compile(Kind kind, string expression, Location at, FormulaScope? scope) => throw new NotSupportedException();
}
