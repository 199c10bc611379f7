using PsoPlug.Space;
using PsoPlug.Topologies;
using PsoPlug.Velocities;

namespace PsoPlug.Engine;

/// <summary>When a particle's new best becomes known to the others.</summary>
public enum UpdateOrder
{
    /// <summary>At once.</summary>
    Asynchronous,

    /// <summary>After every particle has moved.</summary>
    Synchronous,
}

/// <summary>The components of one run. What is not set is canonical. Components keep state, so make a new algorithm for each run.</summary>
public sealed class Algorithm
{
    /// <summary>The engine keeps a bit for each.</summary>
    internal const int MaxMutations = 64;

    internal const int MaxArchive = 100_000;

    private const long MaxCoordinates = 20_000_000;

    private bool _used;

    /// <summary>What makes each iteration; null for the swarm's flight. Its members are the particles.</summary>
    public ISearch? Search { get; set; }

    /// <summary>The size of the swarm.</summary>
    public int Particles { get; set; } = 40;

    /// <summary>Places the first swarm; uniformly by default.</summary>
    public IInitialiser Initialiser
    {
        get => field ??= new UniformStart();
        set;
    }

    /// <summary>Who informs whom; a von Neumann grid by default.</summary>
    public ITopology Topology
    {
        get => field ??= new VonNeumann();
        set;
    }

    /// <summary>The velocity rule; constriction with both φ = 2.05 by default.</summary>
    public IVelocityRule Velocity
    {
        get => field ??= new Constriction();
        set;
    }

    /// <summary>Deals with points outside the box; clamping by default.</summary>
    public IBoundary Boundary
    {
        get => field ??= new Clamp();
        set;
    }

    /// <summary>A limit on each coordinate of the velocity; none by default.</summary>
    public VelocityLimit? VelocityLimit { get; set; }

    /// <summary>Decides between points that break constraints; null for Deb's rules.</summary>
    public IComparison? Comparison { get; set; }

    /// <summary>For a binary problem: turns velocities into bits. With it, the velocity limit is the largest velocity itself.</summary>
    public ITransfer? Transfer { get; set; }

    /// <summary>For several objectives: keeps the front, and chooses each particle's leader from it in place of the topology.</summary>
    public IArchive? Archive { get; set; }

    /// <summary>When new bests become known.</summary>
    public UpdateOrder Update { get; set; }

    /// <summary>The mutations, which act in this order within each stage.</summary>
    public IList<Mutation> Mutations { get; } = [];

    /// <summary>Numbers that change over the budget.</summary>
    public IList<Schedule> Schedules { get; } = [];

    /// <summary>
    /// Components that other components hold and call, such as a bandit's operators. Listed here, they get the calls of
    /// <see cref="IComponent"/> from the engine, after the components above and in this order.
    /// </summary>
    public IList<IComponent> InnerComponents { get; } = [];

    /// <summary>How many streams the searches pass over, so that a preset keeps the numbers that it was released with.</summary>
    internal int SkippedStreams { get; set; }

    /// <summary>False for a search that chooses its first points itself, and so must have the whole budget.</summary>
    internal bool EvaluatesFirstSwarm { get; set; } = true;

    /// <summary>Whether the topology, velocity rule and mutations take part.</summary>
    internal bool UsesSwarm => Search is null or { UsesSwarm: true };

    /// <summary>Whether it evaluates points in batches, which several workers can share.</summary>
    internal bool CanUseWorkers
    {
        get
        {
            if (Search is { UsesBatches: true })
            {
                return true;
            }

            foreach (Mutation mutation in Mutations)
            {
                if (mutation.Batch || mutation.Operator is ISwarmMutation { UsesBatches: true })
                {
                    return true;
                }
            }

            foreach (IComponent inner in InnerComponents)
            {
                if (inner is ISwarmMutation { UsesBatches: true })
                {
                    return true;
                }
            }

            return Update == UpdateOrder.Synchronous;
        }
    }

    internal static void CheckSize(int size, int dimension)
    {
        Require.That(size >= 1, $"A swarm needs at least 1 particle, but has {size}.");
        Require.That(
            (long)size * dimension <= MaxCoordinates,
            $"Particles × dimensions may be up to {MaxCoordinates:N0}, but is {size:N0} × {dimension:N0}. Use a smaller swarm."
        );
    }

    internal void Check(int dimension, int workers)
    {
        CheckSize(Particles, dimension);
        Require.That(Mutations.Count <= MaxMutations, $"An algorithm may have up to {MaxMutations} mutations, but has {Mutations.Count}.");
        Require.That(
            Particles >= (Search?.FewestMembers ?? 1),
            $"This search needs at least {Search?.FewestMembers} members, but has {Particles}. Write particles: {Search?.Members(dimension)}."
        );
        Require.That(
            UsesSwarm || (Mutations.Count == 0 && VelocityLimit is null),
            "This search does not fly the swarm, so it would use no mutation and no velocity limit. Leave them out."
        );
        Require.That(UsesSwarm || Transfer is null, "This search does not fly the swarm, so it would use no transfer. Leave it out.");
        Require.That(VelocityLimit is null or { Fraction: >= 0 }, "The velocity limit must be at least 0.");
        Require.That(
            workers <= 1 || CanUseWorkers,
            "Several workers need the synchronous update or trials in batches, as otherwise each move waits for the last evaluation."
        );
    }

    internal void Claim()
    {
        if (_used)
        {
            throw new InvalidOperationException(
                "This algorithm has served a run, and its components may hold that run's state. Make a new one."
            );
        }

        _used = true;
    }
}
