namespace PsoPlug.Studies.Components;

/// <summary>A kind of component. Its name is also its key in a study.</summary>
internal sealed record Kind(string Name, Type Interface)
{
    public static readonly Kind Function = new("function", typeof(IFunction));
    public static readonly Kind Search = new("search", typeof(ISearch));
    public static readonly Kind Initialiser = new("initialiser", typeof(IInitialiser));
    public static readonly Kind Topology = new("topology", typeof(ITopology));
    public static readonly Kind Velocity = new("velocity", typeof(IVelocityRule));
    public static readonly Kind Boundary = new("boundary", typeof(IBoundary));
    public static readonly Kind Mutation = new("mutation", typeof(IMutation));
    public static readonly Kind Comparison = new("comparison", typeof(IComparison));
    public static readonly Kind Transfer = new("transfer", typeof(ITransfer));
    public static readonly Kind Archive = new("archive", typeof(IArchive));

    /// <summary>A class that only holds parameters, such as a stage. It is a parameter's type, and no study names it.</summary>
    public static readonly Kind Group = new("group", typeof(object));

    public static readonly Kind[] All =
    [
        Function,
        Search,
        Initialiser,
        Topology,
        Velocity,
        Boundary,
        Mutation,
        Comparison,
        Transfer,
        Archive,
    ];
}
