using System.Reflection;

namespace PsoPlug.Studies.Components;

/// <summary>A class that a study can name.</summary>
internal sealed class ComponentType(Type type, Kind kind, ComponentAttribute declared, Source source)
{
    public Type Type => type;

    public Kind Kind => kind;

    public ComponentAttribute Declared => declared;

    public Source Source => source;

    public string Name { get; } = Names.Normalise(declared.Name);

    public bool IsSearchAsMutation => kind == Kind.Mutation && typeof(ISearch).IsAssignableFrom(type);

    public Parameter[] Parameters => field ??= Parameter.Of(type, Create, mayVary: kind != Kind.Function);

    /// <summary>What identifies the code in a stored run's key.</summary>
    public string Code => source.IsBundled ? $"r{declared.Revision}" : source.Hash + source.BundledCode;

    public object Create() =>
        Activator.CreateInstance(
            type,
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions,
            null,
            null,
            null
        )!;

    /// <summary>Its code is that of the component whose parameter it is, so it needs no source of its own.</summary>
    public static ComponentType OfGroup(Type type) =>
        new(type, Kind.Group, new ComponentAttribute(Names.Kebab(type.Name)), new Source("", "", []) { IsBundled = true });

    public static List<ComponentType> FindInBundled(Assembly assembly, string path) =>
        FindIn(assembly, new Source(path, "", []) { IsBundled = true }, new Diagnostics());

    public static List<ComponentType> FindIn(Assembly assembly, Source source, Diagnostics diagnostics)
    {
        List<ComponentType> found = [];
        foreach (Type type in assembly.GetTypes())
        {
            if (type.GetCustomAttribute<ComponentAttribute>() is not { } declared)
            {
                continue;
            }

            Kind[] kinds = Array.FindAll(Kind.All, kind => kind.Interface.IsAssignableFrom(type));

            // The bundled classes are checked by tests, not at each start.
            if (!source.IsBundled && FindFault(type, declared, kinds, found) is { } fault)
            {
                diagnostics.Add(new Location(source.Path), $"The class {type.Name} cannot be a component: {fault}.");
                continue;
            }

            found.AddRange(Array.ConvertAll(kinds, kind => new ComponentType(type, kind, declared, source)));
        }

        return found;
    }

    public static string? FindFault(Type type, ComponentAttribute declared, Kind[] kinds, List<ComponentType> siblings)
    {
        if (kinds.Length == 0)
        {
            return "it must implement ICoordinateMutation, IVectorMutation, ISwarmMutation, ISearch, IFunction, IVelocityRule, "
                + "ITopology, IBoundary, IInitialiser, IComparison or ITransfer";
        }

        string name = Names.Normalise(declared.Name ?? "");
        if (!Names.IsValid(name))
        {
            return $"its name '{declared.Name}' may hold only letters, digits, hyphens and points";
        }

        if (siblings.Find(other => other.Name == name && kinds.Contains(other.Kind)) is { } twin)
        {
            return $"{twin.Type.Name} in the same file is also called '{twin.Name}'; rename one";
        }

        const BindingFlags AnyConstructor = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        if (type.IsAbstract || type.ContainsGenericParameters || type.GetConstructor(AnyConstructor, Type.EmptyTypes) is null)
        {
            return "it needs a constructor without arguments; take settings as [Parameter] properties";
        }

        return Parameter.FindFault(type);
    }
}
