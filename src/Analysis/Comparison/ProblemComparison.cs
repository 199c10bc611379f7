using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

/// <summary>All algorithms on one problem. Its lists are indexed by algorithm. It keeps a few numbers a run, and no traces.</summary>
internal sealed class ProblemComparison
{
    private readonly Description[] _reported;
    private readonly Description[] _measured;
    private readonly Dictionary<int, double> _bestByInstance = [];
    private readonly StudyResults _results;

    public ProblemComparison(StudyResults results, int index)
        : this(results, index, ProblemRuns.Read(results, index)) { }

    private ProblemComparison(StudyResults results, int index, ProblemRuns runs)
    {
        _results = results;
        Index = index;
        Info = results.Problems[index];
        Cells = [.. runs.Cells];
        Times = [.. runs.Times];
        Seeds = runs.Seeds;
        FirstFailure = runs.FirstFailure;
        HasExactTimes = runs.HasExactTimes;
        int count = results.Algorithms.Count;
        Sample[] byValue = [.. runs.ByValue];
        Sample[] byError = [.. runs.ByError];
        if (runs.Optima.Count == 1)
        {
            byError = [.. byError.Zip(byValue, (errors, values) => WithErrorOfTable(errors, values, runs.Optima.Single()))];
        }

        UsesError = ChooseErrors(byError);
        Samples = UsesError ? byError : byValue;
        bool hasFloor = UsesError && results.Floor > 0 && !IsOptimumBeaten;
        Ties = new TieRule(Math.Max(hasFloor ? results.Floor : double.NegativeInfinity, LossAtStop()));

        Sample[] ownRuns = [.. Samples.Where(sample => !sample.Cell.IsImported && sample.HasResults)];
        IsPaired = Enumerable.Range(0, count).Any(a => a != results.Reference && ArePaired(a, results.Reference));
        if (IsPaired)
        {
            _bestByInstance = Pairing.BestByInstance(ownRuns);
        }

        Outcomes = [.. Samples.Select(sample => IsPaired ? Gaps(sample) : sample.Outcomes)];
        _reported = [.. Samples.Select(Describe)];
        _measured = IsPaired ? [.. Outcomes.Select(DescribeFeasible)] : _reported;
        MeanRunRanks = ProblemRanks.Of(Samples, Ties, IsPaired);
        Successes = CountSuccesses();

        Contrasts = Contrast.Family(count, results.Reference, a => Test(results.PairOf(a).Subject, results.PairOf(a).Rival));
        SuccessContrasts = Contrast.Family(
            count,
            results.Reference,
            a => ProblemTests.OfSuccess(Successes[results.PairOf(a).Subject], Successes[results.PairOf(a).Rival])
        );
        EarlyContrasts = runs.Early is null ? null : new ProblemComparison(results, index, runs.Early).Contrasts;
    }

    public int Index { get; }

    public ProblemInfo Info { get; }

    public CellSummary[] Cells { get; }

    /// <inheritdoc cref="ProblemRuns.Times"/>
    public RunningTime[][] Times { get; }

    /// <summary>Whether runs are compared by their errors. Instances have different optima, so values are second choice.</summary>
    public bool UsesError { get; }

    /// <summary>Whether some test pairs its runs, as instances differ and errors are unknown. Ranks and figures then do so too.</summary>
    public bool IsPaired { get; }

    /// <inheritdoc cref="ProblemRuns.HasExactTimes"/>
    public bool HasExactTimes { get; }

    /// <inheritdoc cref="ProblemRuns.Seeds"/>
    public HashSet<long> Seeds { get; }

    public TieRule Ties { get; }

    /// <summary>What the tests and ranks are made from.</summary>
    public Sample[] Samples { get; }

    /// <summary>The runs on the scale of <see cref="Loss"/>, with every digit.</summary>
    public RunOutcome[][] Outcomes { get; }

    /// <summary>The algorithms' order on this problem, smallest first; infinite for one without results.</summary>
    public double[] MeanRunRanks { get; }

    public Proportion?[] Successes { get; }

    /// <summary>For each algorithm, the test of its <see cref="StudyResults.PairOf"/>.</summary>
    public Contrast?[] Contrasts { get; }

    /// <summary>The same tests at a tenth of the budget; null if the runs cannot tell.</summary>
    public Contrast?[]? EarlyContrasts { get; }

    public Contrast?[] SuccessContrasts { get; }

    public string? FirstFailure { get; }

    public bool DefinesSuccess => Cells.Any(cell => cell.Success is not null);

    /// <summary>If so, the errors say nothing of how near a run came, and no floor applies.</summary>
    public bool IsOptimumBeaten => Cells.Any(cell => cell.BelowOptimum > 0);

    /// <summary>Turns a value of the objective into a loss, and back.</summary>
    public int Sign => Info.Sign;

    /// <summary>What figures draw: the quantity in which runs are alike.</summary>
    public string Measure => IsPaired ? "gap to the instance's best" : ReportedMeasure;

    /// <summary>Turns a loss into the <see cref="Measure"/>, and back.</summary>
    public int MeasureSign => IsPaired ? 1 : ReportedSign;

    /// <summary>What tables show: the true numbers.</summary>
    public string ReportedMeasure => Info.ScoreName ?? (UsesError ? "error" : "best value");

    /// <summary>Turns a loss into the <see cref="ReportedMeasure"/>, and back.</summary>
    public int ReportedSign => UsesError ? 1 : Sign;

    /// <summary>The <see cref="Measure"/> of an algorithm's feasible runs.</summary>
    public Description Measured(int algorithm) => _measured[algorithm];

    /// <summary>The <see cref="ReportedMeasure"/> of an algorithm's feasible runs.</summary>
    public Description Reported(int algorithm) => _reported[algorithm];

    public bool HasResults(int algorithm) => Samples[algorithm].HasResults;

    /// <summary>It rests on the runs of these two alone. Null if they allow no test.</summary>
    public Evidence? Test(int subject, int rival) =>
        ProblemTests.OfResults(Samples[subject], Samples[rival], Ties, ArePaired(subject, rival), _results.Test);

    /// <summary>A value that a run had, on the scale on which runs are alike and less is better. NaN where that is unknown.</summary>
    public double Loss(RunRecord run, double best)
    {
        if (UsesError)
        {
            return Traces.Error(Info, run, best) ?? double.NaN;
        }

        return IsPaired ? Sign * best - _bestByInstance.GetValueOrDefault(run.Instance, double.NaN) : Sign * best;
    }

    /// <summary>Errors are used if the study's own runs have them. Imported values without errors are better than no comparison.</summary>
    private static bool ChooseErrors(Sample[] byError)
    {
        Sample[] withFeasibleRuns = [.. byError.Where(sample => sample.Cell.Feasible > 0)];
        bool valuesServeAll = withFeasibleRuns.All(sample => sample.Cell.Error is null || !double.IsNaN(sample.Cell.Mean));
        Sample[] deciding = [.. withFeasibleRuns.Where(sample => valuesServeAll || !sample.Cell.IsImported)];
        if (deciding.Length == 0)
        {
            return !valuesServeAll;
        }

        return deciding.All(sample => sample.HasResults);
    }

    private static Description DescribeFeasible(RunOutcome[] outcomes) =>
        Description.Of(outcomes.Where(outcome => outcome.Standing == Standing.Feasible).Select(outcome => outcome.Loss).ToArray());

    private bool ArePaired(int first, int second) => !UsesError && Pairing.IsNeeded(Info, Samples[first], Samples[second], Ties);

    /// <summary>How far a run overshoots the target at which it stops is luck, so all losses up to this one are equal.</summary>
    private double LossAtStop()
    {
        double target = (UsesError ? Info.StopError : Sign * Info.StopValue) ?? double.NegativeInfinity;
        IEnumerable<RunOutcome> stopped = Samples.SelectMany(sample => sample.Outcomes).Where(outcome => outcome.ReachedStop);
        return stopped.Select(outcome => outcome.Loss).Append(target).Max();
    }

    /// <summary>A paper's mean of values gives the mean error where all runs have one optimum.</summary>
    private Sample WithErrorOfTable(Sample errors, Sample values, double optimum) =>
        errors.Cell.IsSummary && !errors.HasResults ? values with { Mean = values.Mean - Sign * optimum } : errors;

    private Description Describe(Sample sample)
    {
        if (sample.Cell.IsSummary)
        {
            return Description.OfMoments(ReportedSign * sample.Mean, sample.Deviation);
        }

        return UsesError ? sample.Cell.Error ?? Description.Empty : sample.Cell.Best;
    }

    /// <summary>An imported run has no instance, and so no gap.</summary>
    private RunOutcome[] Gaps(Sample sample)
    {
        RunOutcome Gap(RunOutcome outcome) =>
            double.IsFinite(outcome.Score) ? outcome with { Loss = outcome.Loss - _bestByInstance[outcome.Instance] } : outcome;

        return sample.Cell.IsImported ? [] : [.. sample.Outcomes.Select(Gap)];
    }

    /// <summary>A cell whose runs all failed cannot know that success is defined, yet it had none.</summary>
    private Proportion?[] CountSuccesses()
    {
        bool defined = DefinesSuccess;
        bool AllFailed(CellSummary cell) => cell.Runs == 0 && cell.Failed > 0;
        return [.. Cells.Select(cell => defined && AllFailed(cell) ? new Proportion(0, cell.Failed) : cell.Success)];
    }
}
