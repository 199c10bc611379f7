using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>The keys of an algorithm. Their defaults are the preset canonical. Released keys keep their order.</summary>
internal static class AlgorithmKeys
{
    public static readonly KeySet All = new("an algorithm");

    public static readonly Key<Node?> Preset = All.Add<Node?>(
        new(
            "preset",
            Formats.AsWritten(new EitherShape(new ChoiceShape(() => DataFiles.Presets.AllNames), new TextShape())),
            Effect.Consumed,
            "The name or file of a preset, which gives the keys that this entry leaves out."
        )
    );

    public static readonly Key<Node?> Name = All.Add(
        LabelKeys.Name("The name in the results. By default it is the preset's, or else the search's and the mutation's.")
    );

    public static readonly Key<ComponentSpec> Search = All.Add<ComponentSpec>(
        new(
            Kind.Search.Name,
            new(new ComponentShape(Kind.Search), OutsideSearch.Read, DescribeSearch),
            Effect.ChangesResults,
            "What makes each iteration: the swarm, or a search such as cma-es, a sequence of searches, or a program."
        )
    );

    public static readonly Key<SwarmSize> Particles = All.Add<SwarmSize>(
        new("particles", SwarmSize.Format, Effect.ChangesResults, "The size of the swarm. Any other search has a usual size of its own.")
    );

    public static readonly Key<ComponentSpec> Initialiser = Slot(Kind.Initialiser, "Places the first swarm.");

    public static readonly Key<ComponentSpec> Topology = Slot(Kind.Topology, "Says which particles inform which.");

    public static readonly Key<ComponentSpec> Velocity = Slot(Kind.Velocity, "Decides each particle's next step.");

    public static readonly Key<SpeedLimitSpec> VelocityLimit = All.Add<SpeedLimitSpec>(
        new(
            "velocity-limit",
            SpeedLimitSpec.Format,
            Effect.ChangesResults,
            "The largest velocity in each coordinate, as a share of the box's half-width."
        )
    );

    public static readonly Key<ComponentSpec> Boundary = Slot(Kind.Boundary, "Deals with a particle that leaves the box.");

    public static readonly Key<ComponentSpec[]> Mutation = All.Add<ComponentSpec[]>(
        new("mutation", MutationList.Format, Effect.ChangesResults, "One operator, or a list that acts in order. It replaces the preset's.")
    );

    public static readonly Key<Node?> AddMutation = All.Add<Node?>(
        new(
            "add-mutation",
            Formats.AsWritten(MutationList.Format.Shape),
            Effect.Consumed,
            "One operator or a list, which acts after the preset's own."
        )
    );

    public static readonly Key<UpdateOrder> Update = All.Add<UpdateOrder>(
        new(
            "update",
            Formats.Choice<UpdateOrder>(),
            Effect.ChangesResults,
            "Whether a new best is known at once (asynchronous), or only after every particle has moved."
        )
    );

    public static readonly Key<ComponentSpec?> Comparison = OptionalSlot(
        Kind.Comparison,
        "deb",
        "Decides between points that break constraints; deb by default. The reported best is always chosen by Deb's rules."
    );

    public static readonly Key<ComponentSpec?> Transfer = OptionalSlot(
        Kind.Transfer,
        "none",
        "For a binary problem: turns each velocity into a bit. The velocity-limit is then the largest velocity itself."
    );

    public static readonly Key<ComponentSpec?> Archive = OptionalSlot(
        Kind.Archive,
        "none",
        "For several objectives: keeps the front, and chooses each particle's leader from it in place of the topology."
    );

    public static readonly Key<Node?> Results = All.Add<Node?>(
        new(
            "results",
            Formats.AsWritten(new EitherShape(new TextShape(), new MappingShape(ImportKeys.All))),
            Effect.Consumed,
            "Results that were made elsewhere: a file or folder, or a mapping that also says how to read it. Such an entry has no other key than its name."
        )
    );

    public static readonly Key<Node?> Swept = All.Add(LabelKeys.Swept());

    /// <summary>The keys that act only where the swarm flies.</summary>
    public static readonly string[] OfSwarm =
    [
        Topology.Name,
        Velocity.Name,
        VelocityLimit.Name,
        Mutation.Name,
        AddMutation.Name,
        Update.Name,
    ];

    public static bool IsSwarm(ComponentSpec search) => search.Type is { Source.IsBundled: true, Name: "swarm" };

    /// <summary>The default is left out, as store keys are older than this key.</summary>
    private static Node? DescribeSearch(ComponentSpec search, Purpose purpose) => IsSwarm(search) ? null : search.Describe(purpose);

    /// <summary>A slot that the engine does without unless a study fills it.</summary>
    /// <param name="byDefault">The name that leaves it empty.</param>
    private static Key<ComponentSpec?> OptionalSlot(Kind kind, string byDefault, string summary)
    {
        object? Read(GivenValue given) =>
            given.Node is ScalarNode word && word.Is(byDefault) ? null : given.Context.Slots.Read(kind, given.Node);

        var shape = new EitherShape(new ChoiceShape(() => [byDefault]), new ComponentShape(kind));
        return All.Add<ComponentSpec?>(
            new(kind.Name, new(shape, Read, (spec, purpose) => spec!.Describe(purpose)), Effect.ChangesResults, summary)
        );
    }

    private static Key<ComponentSpec> Slot(Kind kind, string summary) =>
        All.Add<ComponentSpec>(new(kind.Name, Formats.Component(kind), Effect.ChangesResults, summary));
}
