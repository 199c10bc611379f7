using System.Runtime.CompilerServices;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>What a run with several objectives has in place of a global best: the archive's members, and leaders from among them.</summary>
internal sealed class ParetoKeeper
{
    private readonly Swarm _swarm;
    private readonly Landscape _landscape;
    private readonly IArchive? _archive;
    private readonly RandomSource _random;
    private readonly ParetoFront _members;
    private readonly int _size;
    private readonly double[] _signs;
    private readonly double[] _losses;

    public ParetoKeeper(Swarm swarm, Landscape landscape, IArchive? archive, RandomSource random)
    {
        _swarm = swarm;
        _landscape = landscape;
        _archive = archive;
        _random = random;
        _size = archive?.Size ?? 0;
        _members = new ParetoFront(swarm.ObjectiveCount, _size + 1);
        _signs = landscape.Signs;
        _losses = new double[_signs.Length];
    }

    public long Changes => _members.Changes;

    /// <summary>Gives an evaluated point its fitness, and offers it to the archive.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Fitness Take(ReadOnlySpan<double> x, Outcome outcome, double[] values)
    {
        if (outcome.Violation != 0 || double.IsNaN(outcome.Value))
        {
            return new Fitness(double.NaN, outcome.Violation);
        }

        for (int m = 0; m < _losses.Length; m++)
        {
            _losses[m] = _signs[m] * values[m];
        }

        Fitness fitness = _swarm.Dominance!.Add(_losses);
        if (_archive is not null && _members.Offer(_losses, x, fitness) && _members.Count > _size)
        {
            _members.Remove(Member(_archive.ChooseLoser(_members, _random)));
        }

        return fitness;
    }

    /// <summary>Until there is a feasible point, the personal best that breaks the constraints least leads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ChooseLeader(int particle)
    {
        if (_archive is null)
        {
            return;
        }

        if (_members.Count > 0)
        {
            int member = Member(_archive.ChooseLeader(_members, particle, _random));
            _swarm.Lead(_members.Position(member), _members.FitnessOf(member));
            return;
        }

        int best = particle;
        for (int other = 0; other < _swarm.Size; other++)
        {
            best = _swarm.BestFitness(other).IsBetterThan(_swarm.BestFitness(best)) ? other : best;
        }

        _swarm.Lead(_swarm.Best(best), _swarm.BestFitness(best));
    }

    /// <summary>As <see cref="Swarm.Settle"/>, but a position may also replace a best that it does not dominate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Settle(int particle, Fitness fitness)
    {
        if (_swarm.Settle(particle, fitness))
        {
            return true;
        }

        if (!fitness.IsFeasible || _swarm.BestFitness(particle).IsBetterThan(fitness))
        {
            return false;
        }

        double chance = _archive!.Replacement;
        bool replaces = chance >= 1 || _random.Uniform() < chance;
        if (replaces)
        {
            _swarm.KeepPosition(particle, fitness);
        }

        return replaces;
    }

    /// <summary>The result so far, by rising value of the first objective.</summary>
    public FrontPoint[] Front(bool withPositions)
    {
        ParetoFront front = _archive is null ? FrontOfBests() : _members;
        var points = new FrontPoint[front.Count];
        for (int i = 0; i < points.Length; i++)
        {
            double[] values = new double[_signs.Length];
            for (int m = 0; m < values.Length; m++)
            {
                values[m] = _signs[m] * front.Objective(m)[i];
            }

            double[] position = withPositions ? front.Position(i).ToArray() : [];
            if (withPositions)
            {
                _landscape.Space.Decode(position);
            }

            points[i] = new FrontPoint(values, position);
        }

        return [.. points.OrderBy(point => point.Values[0])];
    }

    private ParetoFront FrontOfBests()
    {
        var front = new ParetoFront(_swarm.ObjectiveCount, _swarm.Size);
        for (int i = 0; i < _swarm.Size; i++)
        {
            if (_swarm.BestFitness(i).IsFeasible)
            {
                front.Offer(_swarm.Objectives(_swarm.BestFitness(i)), _swarm.Best(i), _swarm.BestFitness(i));
            }
        }

        return front;
    }

    private int Member(int chosen) =>
        (uint)chosen < (uint)_members.Count
            ? chosen
            : throw new InvalidOperationException($"The archive chose member {chosen}, but they count from 0 to {_members.Count - 1}.");
}
