using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PsoPlug;

/// <summary>A running swarm, as every component sees it. Particles and coordinates count from 0.</summary>
public sealed class Swarm
{
    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly double[] _startLower;
    private readonly double[] _startUpper;
    private readonly double[] _centre;
    private readonly double _diagonal;
    private readonly bool _hasArchive;
    private Rows _rows;
    private bool[] _sitsOut = [];
    private Dictionary<Type, object>? _shared;

    internal Swarm(int size, double[] lower, double[] upper, double[] startLower, double[] startUpper, bool hasArchive = false)
    {
        _hasArchive = hasArchive;
        _lower = lower;
        _upper = upper;
        _startLower = startLower;
        _startUpper = startUpper;
        Dimension = lower.Length;
        _centre = new double[lower.Length];
        for (int d = 0; d < lower.Length; d++)
        {
            _diagonal += (upper[d] - lower[d]) * (upper[d] - lower[d]);
        }

        _diagonal = Math.Sqrt(_diagonal);
        Reset(size);
    }

    /// <summary>The number of particles.</summary>
    public int Size { get; private set; }

    /// <summary>The number of coordinates.</summary>
    public int Dimension { get; }

    /// <summary>The lower corner of the box.</summary>
    public ReadOnlySpan<double> Lower => _lower;

    /// <summary>The upper corner of the box.</summary>
    public ReadOnlySpan<double> Upper => _upper;

    /// <summary>The lower corner of the range in which a swarm starts.</summary>
    public ReadOnlySpan<double> StartLower => _startLower;

    /// <summary>The upper corner of the range in which a swarm starts.</summary>
    public ReadOnlySpan<double> StartUpper => _startUpper;

    /// <summary>The iteration under way, from 1; 0 for the first swarm.</summary>
    public long Iteration { get; internal set; }

    /// <summary>The objective calls so far.</summary>
    public long Evaluations { get; internal set; }

    /// <summary>The objective calls that the run may make; null if only iterations or seconds limit it.</summary>
    public long? EvaluationBudget { get; internal init; }

    /// <summary>The share of the budget that was spent when this iteration began, from 0 to 1.</summary>
    public double Progress { get; internal set; }

    /// <summary>
    /// The share of the iterations that was done when this one began, from 0 to 1. A budget in evaluations has one iteration for each
    /// first swarm that it could pay for, so this runs ahead of <see cref="Progress"/> where particles fly outside unevaluated.
    /// </summary>
    public double ProgressInIterations { get; internal set; }

    /// <summary>How often the swarm has been restarted.</summary>
    public int Restarts { get; internal set; }

    /// <summary>The number of objectives.</summary>
    public int ObjectiveCount => Dominance?.Objectives ?? 1;

    /// <summary>
    /// The particle whose personal best is the global best. With an archive it is a number past the last particle, whose position and
    /// best are the member of the archive that was last chosen to lead.
    /// </summary>
    public int Leader { get; private set; }

    /// <summary>The finished iterations since the global best last improved, or the archive last changed.</summary>
    public long Stagnation { get; internal set; }

    internal ref readonly Rows Rows => ref _rows;

    internal Fitness[] Fitnesses { get; private set; } = [];

    internal Fitness[] BestFitnesses { get; private set; } = [];

    internal long[] ImprovedAt { get; private set; } = [];

    /// <summary>True while the components begin an iteration, which is when they may call <see cref="SitOut"/>.</summary>
    internal bool IsBeginningIteration { get; set; }

    internal bool AnySitsOut { get; private set; }

    internal Dominance? Dominance { get; init; }

    internal Action<Swarm, string, double>? OnRecord { get; init; }

    internal Action<Swarm, string>? OnMessage { get; init; }

    /// <summary>Evaluates a velocity rule's own point for a particle.</summary>
    internal Func<Span<double>, int, Fitness>? EvaluateForRule { get; set; }

    /// <summary>Where a particle is.</summary>
    public ReadOnlySpan<double> Position(int particle) => WritablePosition(particle);

    /// <summary>A particle's velocity.</summary>
    public ReadOnlySpan<double> Velocity(int particle) => WritableVelocity(particle);

    /// <summary>A particle's personal best.</summary>
    public ReadOnlySpan<double> Best(int particle) => WritableBest(particle);

    /// <summary>The fitness at a particle's last evaluated position.</summary>
    public Fitness Fitness(int particle) => Fitnesses[particle];

    /// <summary>The fitness of a particle's personal best.</summary>
    public Fitness BestFitness(int particle) => BestFitnesses[particle];

    /// <summary>With several objectives, a feasible point's value in each, negated where that is maximised. Otherwise it is empty.</summary>
    public ReadOnlySpan<double> Objectives(Fitness fitness) => Dominance is null ? [] : Dominance.ValuesOf(fitness);

    /// <summary>
    /// The particles in the order of their personal bests, the best first; of two that tie, the lower number first.
    /// Each call sorts into a new array, so call it once in an iteration.
    /// </summary>
    public int[] Ranked()
    {
        if (Dominance is not null)
        {
            PsoPlug.Fitness.RefuseSeveral();
        }

        // By insertion, as the library's sort may throw if a comparison is random.
        int[] order = new int[Size];
        for (int particle = 0; particle < Size; particle++)
        {
            int place = particle;
            for (; place > 0 && BestFitnesses[particle].IsBetterThan(BestFitnesses[order[place - 1]]); place--)
            {
                order[place] = order[place - 1];
            }

            order[place] = particle;
        }

        return order;
    }

    /// <summary>The iteration in which a particle's personal best last improved.</summary>
    public long LastImproved(int particle) => ImprovedAt[particle];

    /// <summary>
    /// Has a particle neither move nor be evaluated in this iteration. Trial and swarm mutations still act on it.
    /// Call it from <see cref="IComponent.BeginIteration"/>.
    /// </summary>
    public void SitOut(int particle)
    {
        if (!IsBeginningIteration)
        {
            throw new InvalidOperationException("A particle can be told to sit out only from BeginIteration, before any has moved.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(particle);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(particle, Size);
        _sitsOut[particle] = true;
        AnySitsOut = true;
    }

    /// <summary>Whether a particle sits out this iteration.</summary>
    public bool SitsOut(int particle) => _sitsOut[particle];

    /// <summary>The run's one object of a class, made on first use, through which components share state. It outlasts restarts.</summary>
    public T Shared<T>()
        where T : class, new()
    {
        _shared ??= [];
        if (!_shared.TryGetValue(typeof(T), out object? state))
        {
            state = new T();
            _shared.Add(typeof(T), state);
        }

        return (T)state;
    }

    /// <summary>Records a number, such as an adapted weight. The report plots it over the run, and the exports hold it.</summary>
    public void Record(string name, double value)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        OnRecord?.Invoke(this, name, value);
    }

    /// <summary>Writes a message to the study's log, with the run and iteration that it comes from.</summary>
    public void Log(string message) => OnMessage?.Invoke(this, message);

    /// <summary>The particles' mean distance to their centre, as a share of the box's diagonal. It reads the whole swarm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Diversity()
    {
        Span<double> centre = _centre;
        centre.Clear();
        int whole = centre.Length & ~3;
        for (int i = 0; i < Size; i++)
        {
            ReadOnlySpan<double> x = WritablePosition(i);
            for (int d = 0; d < whole; d += 4)
            {
                (Vector256.Create<double>(centre[d..]) + Vector256.Create(x[d..])).CopyTo(centre[d..]);
            }

            for (int d = whole; d < centre.Length; d++)
            {
                centre[d] += x[d];
            }
        }

        foreach (ref double sum in centre)
        {
            sum /= Size;
        }

        double total = 0;
        for (int i = 0; i < Size; i++)
        {
            total += Distance(WritablePosition(i), centre);
        }

        return _diagonal > 0 ? total / Size / _diagonal : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector256<double> lanes = Vector256<double>.Zero;
        int d = 0;
        for (; d <= a.Length - 4; d += 4)
        {
            Vector256<double> gap = Vector256.Create(a[d..]) - Vector256.Create(b[d..]);
            lanes += gap * gap;
        }

        double squares = (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
        for (; d < a.Length; d++)
        {
            squares += (a[d] - b[d]) * (a[d] - b[d]);
        }

        return Math.Sqrt(squares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<double> WritablePosition(int particle) => MemoryMarshal.CreateSpan(ref _rows.Position(particle), Dimension);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Span<double> WritableVelocity(int particle) => MemoryMarshal.CreateSpan(ref _rows.Velocity(particle), Dimension);

    /// <summary>Records the fitness of a particle's position, and says whether it is a new personal best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Settle(int particle, Fitness fitness)
    {
        Fitnesses[particle] = fitness;
        if (!fitness.IsBetterThan(BestFitnesses[particle]))
        {
            return false;
        }

        KeepPosition(particle, fitness);
        return true;
    }

    /// <summary>The same for the hot loop, which only runs without an order of their own take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void SettleByDeb(int particle, Fitness fitness)
    {
        Fitnesses[particle] = fitness;
        if (fitness.IsBetterByDeb(BestFitnesses[particle]))
        {
            KeepPosition(particle, fitness);
        }
    }

    internal void SetBest(int particle, ReadOnlySpan<double> point, Fitness fitness)
    {
        point.CopyTo(WritableBest(particle));
        if (fitness.IsBetterThan(BestFitnesses[particle]))
        {
            NoteImprovement(particle, fitness);
            return;
        }

        BestFitnesses[particle] = fitness;
        if (particle == Leader)
        {
            ElectLeader();
        }
    }

    /// <summary>Makes a point the leader, in the row that a swarm with an archive has for that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Lead(ReadOnlySpan<double> point, Fitness fitness)
    {
        point.CopyTo(WritablePosition(Leader));
        point.CopyTo(WritableBest(Leader));
        Fitnesses[Leader] = fitness;
        BestFitnesses[Leader] = fitness;
    }

    internal void ClearSitOuts()
    {
        if (AnySitsOut)
        {
            Array.Clear(_sitsOut);
            AnySitsOut = false;
        }
    }

    /// <summary>How many particles in a row move, from <paramref name="first"/> on and up to <paramref name="most"/>.</summary>
    internal int CountMoving(int first, int most)
    {
        int firstToSitOut = AnySitsOut ? _sitsOut.AsSpan(first, most).IndexOf(true) : -1;
        return firstToSitOut < 0 ? most : firstToSitOut;
    }

    internal void Reset(int size)
    {
        int rows = _hasArchive ? size + 1 : size;
        Size = size;
        Leader = _hasArchive ? size : 0;
        Stagnation = 0;
        _sitsOut = new bool[rows];
        _rows = new Rows(rows, Dimension);
        Fitnesses = new Fitness[rows];
        BestFitnesses = new Fitness[rows];
        ImprovedAt = new long[rows];
        Array.Fill(Fitnesses, PsoPlug.Fitness.Worst);
        Array.Fill(BestFitnesses, PsoPlug.Fitness.Worst);
        Array.Fill(ImprovedAt, Iteration);
    }

    internal void Remove(int particle)
    {
        Size--;
        for (int i = particle; i < Size; i++)
        {
            WritablePosition(i + 1).CopyTo(WritablePosition(i));
            WritableVelocity(i + 1).CopyTo(WritableVelocity(i));
            WritableBest(i + 1).CopyTo(WritableBest(i));
            Fitnesses[i] = Fitnesses[i + 1];
            BestFitnesses[i] = BestFitnesses[i + 1];
            ImprovedAt[i] = ImprovedAt[i + 1];
            _sitsOut[i] = _sitsOut[i + 1];
        }

        Leader = _hasArchive ? Leader : 0;
        ElectLeader();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> WritableBest(int particle) => MemoryMarshal.CreateSpan(ref _rows.Best(particle), Dimension);

    /// <summary>Rows are padded to whole vectors, so this copy needs no call and no tail.</summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    internal void KeepPosition(int particle, Fitness fitness)
    {
        ref double position = ref _rows.Position(particle);
        nuint stride = (uint)_rows.Stride;
        for (nuint d = 0; d < stride; d += 4)
        {
            Vector256.LoadUnsafe(ref position, d).StoreUnsafe(ref position, (2 * stride) + d);
        }

        NoteImprovement(particle, fitness);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteImprovement(int particle, Fitness fitness)
    {
        if (!_hasArchive && fitness.IsBetterThan(BestFitnesses[Leader]))
        {
            Leader = particle;
        }

        BestFitnesses[particle] = fitness;
        ImprovedAt[particle] = Iteration;
    }

    internal void ElectLeader()
    {
        for (int i = 0; i < Size && !_hasArchive; i++)
        {
            if (BestFitnesses[i].IsBetterThan(BestFitnesses[Leader]))
            {
                Leader = i;
            }
        }
    }
}
