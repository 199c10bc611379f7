using PsoPlug.Engine;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>One algorithm of a study, fully resolved.</summary>
internal sealed class AlgorithmSpec(Label label, KeyValues values)
{
    /// <summary>Raised when a change to the engine changes results, so that stored runs are made again.</summary>
    private const int EngineRevision = 1;

    private bool? _canUseWorkers;

    public Label Label => label;

    public KeyValues Values => values;

    /// <summary>Null for the swarm.</summary>
    public ComponentSpec? Search => values.Get(AlgorithmKeys.Search) is { } search && !AlgorithmKeys.IsSwarm(search) ? search : null;

    /// <summary>Null unless the search is a program.</summary>
    public CommandSpec? Program => Search?.Program as CommandSpec;

    /// <summary>The same algorithm in the spelling of 0.2, under whose key its runs are stored; null if there is none.</summary>
    public AlgorithmSpec? Twin { get; init; }

    /// <summary>The bundled preset that it is made from, if that was never checked against its source.</summary>
    public string? UncheckedPreset { get; set; }

    /// <summary>Whether a swarm flies, and stops at the walls.</summary>
    public bool Clamps =>
        values.Get(AlgorithmKeys.Boundary) is { Name: "clamp", Type.Source.IsBundled: true }
        && Search is null
        && Transfer is null
        && !ReleasedSpelling.IsStill(values.Get(AlgorithmKeys.Velocity));

    public ComponentSpec[] Mutations => values.Get(AlgorithmKeys.Mutation);

    public ComponentSpec? Comparison => values.Get(AlgorithmKeys.Comparison);

    public ComponentSpec? Transfer => values.Get(AlgorithmKeys.Transfer);

    public ComponentSpec? Archive => values.Get(AlgorithmKeys.Archive);

    public UpdateOrder Update => values.Get(AlgorithmKeys.Update);

    /// <summary>The text by which its stored runs are found.</summary>
    public string Key => field ??= Twin?.Key ?? YamlWriter.Flow(Describe(Purpose.StoreKey));

    public ComponentSpec[] InSlots =>
        [
            .. Search is { } search ? [search] : Array.Empty<ComponentSpec>(),
            values.Get(AlgorithmKeys.Initialiser),
            values.Get(AlgorithmKeys.Topology),
            values.Get(AlgorithmKeys.Velocity),
            values.Get(AlgorithmKeys.Boundary),
            .. Mutations,
            .. new[] { Comparison, Transfer, Archive }.OfType<ComponentSpec>(),
        ];

    /// <summary>Those in its slots, and those that are their parameters.</summary>
    public IEnumerable<ComponentSpec> Components => InSlots.SelectMany(component => component.WithInnerComponents());

    /// <summary>Whether it evaluates points in batches, which several workers can share.</summary>
    public bool CanUseWorkers => _canUseWorkers ??= Update == UpdateOrder.Synchronous || HasBatches();

    public AlgorithmSpec With<T>(Key<T> key, T value) => new(label, values.With(key, value)) { Twin = Twin?.With(key, value) };

    /// <summary>Whether the study or a preset gives the key, so that its value is not merely canonical's.</summary>
    public bool Gives(Key key) => values.LocationOf(key).File != PresetOverlay.Canonical.At.File;

    /// <summary>The size of the first population.</summary>
    public int SizeFor(int dimension)
    {
        try
        {
            return SizeFor(dimension, Search?.Create<ISearch>(new Algorithm()));
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // A constructor that throws fails its runs, with its file and line.
            return SizeFor(dimension, search: null);
        }
    }

    public int SizeFor(int dimension, ISearch? search) =>
        search is null || Gives(AlgorithmKeys.Particles) ? values.Get(AlgorithmKeys.Particles).For(dimension) : search.Members(dimension);

    /// <summary>The most points that its front can have; null if its archive cannot be made, which then fails its runs.</summary>
    public int? FrontSizeFor(int dimension)
    {
        try
        {
            return Archive?.Create<IArchive>(new Algorithm()).Size ?? SizeFor(dimension);
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            return null;
        }
    }

    public Algorithm Create(int dimension)
    {
        var algorithm = new Algorithm { Update = Update, SkippedStreams = Twin is null ? 0 : ReleasedSpelling.SkippedStreams(Twin) };
        var builder = new AlgorithmBuilder(algorithm);
        algorithm.Search = Search is null ? null : builder.ForSlot<ISearch>(Search);
        algorithm.EvaluatesFirstSwarm = Program is null;
        algorithm.Particles = SizeFor(dimension, algorithm.Search);
        algorithm.Initialiser = builder.ForSlot<IInitialiser>(values.Get(AlgorithmKeys.Initialiser));
        algorithm.Topology = builder.ForSlot<ITopology>(values.Get(AlgorithmKeys.Topology));
        algorithm.Velocity = builder.ForSlot<IVelocityRule>(values.Get(AlgorithmKeys.Velocity));
        algorithm.Boundary = builder.ForSlot<IBoundary>(values.Get(AlgorithmKeys.Boundary));
        algorithm.VelocityLimit = values.Get(AlgorithmKeys.VelocityLimit).Create(algorithm);
        Array.ForEach(Mutations, builder.AddMutation);
        algorithm.Comparison = Comparison is null ? null : builder.ForSlot<IComparison>(Comparison);
        algorithm.Transfer = Transfer is null ? null : builder.ForSlot<ITransfer>(Transfer);
        algorithm.Archive = Archive is null ? null : builder.ForSlot<IArchive>(Archive);
        return builder.Finish();
    }

    public MapNode Describe(Purpose purpose)
    {
        MapNode head = purpose.IsResolvedStudy ? label.Describe() : new MapNode().Add("engine", YamlWriter.Value(EngineRevision));
        MapNode whole = values.AddTo(head, purpose);
        if (Search is null)
        {
            bool dropsBoundary = Transfer is not null && purpose.IsResolvedStudy && !Gives(AlgorithmKeys.Boundary);
            return dropsBoundary ? whole.Without(AlgorithmKeys.Boundary.Name) : whole;
        }

        // A search sizes its own population, and would refuse a resolved study that gave it the swarm's keys.
        IEnumerable<Key> optional = purpose.IsResolvedStudy ? AlgorithmKeys.All.Keys : [AlgorithmKeys.Particles];
        return whole.Without([.. optional.Where(key => key.Effect == Effect.ChangesResults && !Gives(key)).Select(key => key.Name)]);
    }

    private bool HasBatches()
    {
        try
        {
            return (Mutations.Length > 0 || Search is not null) && Create(dimension: 1).CanUseWorkers;
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // A constructor that throws fails its runs, with its file and line.
            return false;
        }
    }
}
