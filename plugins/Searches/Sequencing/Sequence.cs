using PsoPlug.Sampling;

namespace PsoPlug.Searches;

/// <summary>Runs searches one after another.</summary>
[Component(
    "sequence",
    "Runs searches in stages. A stage starts a new population, and ends at its limit, when its search has finished, or when its "
        + "members have converged. A swarm that comes first goes on from the first population. The stage's number is recorded as 'phase'."
)]
public sealed class Sequence : ISearch
{
    private const int MostMembers = 2000;
    private const int MostCoordinates = 2_000_000;

    private readonly Incumbent _best = new();
    private int _turn;
    private double _stretch = 1;
    private int _swarmSize;
    private bool _hasBegun;
    private Leg? _leg;

    [Parameter("The stages, in order.", Required = true)]
    public Stage[] Stages { get; set; } = [];

    [Parameter("Whether the first stage follows the last, with the lengths per dimension doubled. If not, the run ends there.")]
    public bool Repeat { get; set; }

    /// <inheritdoc/>
    public bool HasFinished { get; private set; }

    /// <inheritdoc/>
    public bool UsesBatches => Array.Exists(Stages, stage => stage.Search.UsesBatches);

    /// <inheritdoc/>
    public bool UsesSwarm => Array.Exists(Stages, stage => stage.Search.UsesSwarm);

    /// <inheritdoc/>
    public bool UsesBoundary => Array.Exists(Stages, stage => stage.Search.UsesBoundary);

    /// <inheritdoc/>
    public int Members(int dimension) => Array.Find(Stages, stage => stage.Search.UsesSwarm)?.Search.Members(dimension) ?? 1;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        if (_swarmSize == 0)
        {
            Check(swarm);
            _swarmSize = swarm.Size;
        }
    }

    /// <inheritdoc/>
    public bool ParticleRemoved(Swarm swarm, int particle) => true;

    /// <inheritdoc/>
    public void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        _best.Note(swarm);
        if (HasFinished)
        {
            return;
        }

        if (!_hasBegun && Stages[0] is { Search.UsesSwarm: true, Effort: null } first)
        {
            _leg = new Leg(BegunAt: 0, BegunProgress: 0, first.Length(swarm, _stretch, spent: 0), swarm.Size);
        }

        _hasBegun = true;
        if (_leg is null)
        {
            Begin(control);
        }
        else if (Advance(_leg, control) && PassOn() && control.CanEvaluate)
        {
            Begin(control);
        }
    }

    private void Check(Swarm swarm)
    {
        if (Stages.Length == 0)
        {
            throw new SettingException("A sequence needs stages, as in stages: [{search: swarm, share: 0.8}, {search: cma-es}].");
        }

        for (int i = 0; i < Stages.Length; i++)
        {
            if (Stages[i].FindFault(swarm, isLast: i == Stages.Length - 1) is { } fault)
            {
                throw new SettingException($"Stage {i + 1} {fault}.");
            }
        }

        if (!Stages[0].KeepBest && !Repeat)
        {
            throw new SettingException("Stage 1 has keep-best: false, but no stage comes before it. Leave it out.");
        }

        const double RoundingError = 1e-9;
        if (Stages.Sum(stage => stage.Share ?? 0) > 1 + RoundingError)
        {
            throw new SettingException("The stages' shares add up to more than the whole budget. Make their sum at most 1.");
        }

        // Three shares of 0.33 mean the whole budget.
        const double LeastSpent = 0.985;
        if (!Repeat && Stages.Sum(stage => stage.Share ?? 1) < LeastSpent)
        {
            throw new SettingException("The stages' shares leave part of the budget unspent. Leave out the last stage's share.");
        }
    }

    private void Begin(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        Stage stage = Stages[_turn];
        swarm.Record("phase", _turn + 1);
        double length = stage.Length(swarm, _stretch, swarm.Evaluations);
        _leg = new Leg(swarm.Evaluations, swarm.Progress, length, SizeOf(stage, length, swarm.Dimension));
        control.Restart(_leg.FirstSize);
        if (stage.KeepBest)
        {
            _best.ReplaceWorst(control);
        }
    }

    private int SizeOf(Stage stage, double length, int dimension)
    {
        int least = Math.Max(stage.FinalSize ?? 1, stage.Search.FewestMembers);
        if (stage.Effort is not { } effort)
        {
            return Math.Max(stage.Search.UsesSwarm ? _swarmSize : stage.Search.Members(dimension), least);
        }

        double most = Math.Min(MostMembers, (double)MostCoordinates / dimension);
        return (int)Math.Min(Math.Max(length / (effort * dimension), least), most);
    }

    /// <summary>Makes a step of the stage under way, and says whether that has ended.</summary>
    private bool Advance(Leg leg, SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        Stage stage = Stages[_turn];
        swarm.Record("phase", _turn + 1);
        control.Iterate(stage.Search);
        _best.Note(swarm);

        double progress = (swarm.Evaluations - leg.BegunAt) / leg.Length;
        if (stage.Share is not null || !stage.HasLength)
        {
            // A budget of iterations or seconds may run out first.
            progress = Math.Max(progress, (swarm.Progress - leg.BegunProgress) / (stage.Share ?? (1 - leg.BegunProgress)));
        }

        if (progress >= 1 || stage.Search.HasFinished || _best.HasConverged(swarm))
        {
            return true;
        }

        if (stage.FinalSize is { } finalSize)
        {
            Shrinking.Shrink(control, leg.FirstSize, finalSize, progress);
        }

        return false;
    }

    /// <summary>Returns whether another stage follows in this round.</summary>
    private bool PassOn()
    {
        _leg = null;
        _turn = (_turn + 1) % Stages.Length;
        if (_turn == 0)
        {
            _stretch = Math.Min(2 * _stretch, long.MaxValue);
            HasFinished = !Repeat;
        }

        return _turn > 0;
    }

    /// <summary>One turn of a stage.</summary>
    /// <param name="BegunAt">The evaluations before it.</param>
    /// <param name="BegunProgress">The share of the budget before it.</param>
    /// <param name="Length">The evaluations that it may take.</param>
    /// <param name="FirstSize">The members that it began with.</param>
    private sealed record Leg(long BegunAt, double BegunProgress, double Length, int FirstSize);
}
