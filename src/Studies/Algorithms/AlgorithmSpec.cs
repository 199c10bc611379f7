using PsoPlug.Engine;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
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

    public SwarmSize Size => values.Get(AlgorithmKeys.Particles);

    public ComponentSpec[] Mutations => values.Get(AlgorithmKeys.Mutation);

    public UpdateOrder Update => values.Get(AlgorithmKeys.Update);

    /// <summary>The text by which its stored runs are found.</summary>
    public string Key => field ??= YamlWriter.Flow(Describe(Purpose.StoreKey));

    public ComponentSpec[] InSlots =>
        [
            values.Get(AlgorithmKeys.Initialiser),
            values.Get(AlgorithmKeys.Topology),
            values.Get(AlgorithmKeys.Velocity),
            values.Get(AlgorithmKeys.Boundary),
            .. Mutations,
        ];

    /// <summary>Those in its slots, and those that are their parameters.</summary>
    public IEnumerable<ComponentSpec> Components => InSlots.SelectMany(component => component.WithInnerComponents());

    /// <summary>Whether it evaluates points in batches, which several workers can share.</summary>
    public bool CanUseWorkers => _canUseWorkers ??= Update == UpdateOrder.Synchronous || HasBatches();

    public AlgorithmSpec With<T>(Key<T> key, T value) => new(label, values.With(key, value));

    public Algorithm Create(int dimension)
    {
        var algorithm = new Algorithm { Particles = Size.For(dimension), Update = Update };
        var builder = new AlgorithmBuilder(algorithm);
        algorithm.Initialiser = builder.ForSlot<IInitialiser>(values.Get(AlgorithmKeys.Initialiser));
        algorithm.Topology = builder.ForSlot<ITopology>(values.Get(AlgorithmKeys.Topology));
        algorithm.Velocity = builder.ForSlot<IVelocityRule>(values.Get(AlgorithmKeys.Velocity));
        algorithm.Boundary = builder.ForSlot<IBoundary>(values.Get(AlgorithmKeys.Boundary));
        algorithm.VelocityLimit = values.Get(AlgorithmKeys.VelocityLimit).Create(algorithm);
        Array.ForEach(Mutations, builder.AddMutation);
        return builder.Finish();
    }

    public MapNode Describe(Purpose purpose)
    {
        MapNode head = purpose.IsResolvedStudy ? label.Describe() : new MapNode().Add("engine", YamlWriter.Value(EngineRevision));
        return values.AddTo(head, purpose);
    }

    private bool HasBatches()
    {
        try
        {
            return Mutations.Length > 0 && Create(dimension: 1).CanUseWorkers;
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // A constructor that throws fails its runs, with its file and line.
            return false;
        }
    }
}
