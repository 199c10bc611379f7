using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>What the traces of a problem's runs give, for each algorithm that has a line. It holds one cell's runs at a time.</summary>
internal sealed class ProblemCurves
{
    private const int MostChoices = 8;

    public ProblemCurves(StudyResults results, ProblemComparison problem, AlgorithmStyles styles)
    {
        Problem = problem;
        Measure = Measures.Of(results, problem);
        double start = double.NaN;
        Targets = FigureTargets.Of(results, problem, start);
        foreach (int algorithm in styles.Algorithms)
        {
            IReadOnlyList<RunRecord> runs = results.LoadCell(problem.Index, algorithm);
            IEnumerable<RunRecord> finished = runs.Where(run => run.Failure is null);
            RunRecord[] traced = [.. finished.Where(run => run.Trace.Length > 0 || run.Milestones?.Length > 0)];
            if (runs.Count == 0 || (traced.Length == 0 && finished.Any()))
            {
                Untraced.Add(algorithm);
                continue;
            }

            // The first algorithm that has a start sets the targets. Those before it have nothing that could reach one.
            if (double.IsNaN(start))
            {
                start = FigureTargets.MedianStart(problem, runs);
                Targets = FigureTargets.Of(results, problem, start);
            }

            RecordedValue[][] losses = Array.ConvertAll(traced, Losses);
            Tallies[algorithm] = Tally(losses, runs.Count);
            AddCurves(styles.LabelOf(algorithm), styles.PenOf(algorithm), traced, losses);
            if (runs.Select(run => run.Film).FirstOrDefault(film => film?.Frames.Count > 0) is { } filmed)
            {
                Films[algorithm] = filmed;
            }
        }
    }

    public ProblemComparison Problem { get; }

    public Measure Measure { get; }

    public FigureTargets Targets { get; }

    public List<Curve> Convergence { get; } = [];

    public List<Curve> Diversity { get; } = [];

    /// <summary>Each run's diversity as a per cent of its greatest.</summary>
    public List<Curve> Exploration { get; } = [];

    /// <summary>By the name under which components recorded the number.</summary>
    public OrderedDictionary<string, List<Curve>> Recorded { get; } = [];

    /// <summary>Recorded numbers that take a few whole values, such as a chosen arm. A median of these would mean nothing.</summary>
    public List<RecordedChoice> Choices { get; } = [];

    public OrderedDictionary<int, TargetTally> Tallies { get; } = [];

    public OrderedDictionary<int, SwarmFilm> Films { get; } = [];

    /// <summary>The algorithms whose progress is unknown: those imported with final results alone, and those without runs.</summary>
    public List<int> Untraced { get; } = [];

    private static RecordedValue[] DiversityOf(RunRecord run) =>
        WithoutGaps(Array.ConvertAll(run.Trace, sample => new RecordedValue(sample.Evaluations, sample.Diversity)));

    private static RecordedValue[] WithoutGaps(RecordedValue[] steps) =>
        Array.Exists(steps, step => double.IsNaN(step.Value)) ? Array.FindAll(steps, step => !double.IsNaN(step.Value)) : steps;

    private static RecordedValue[] AsShares(RecordedValue[] diversities)
    {
        double greatest = diversities.Length == 0 ? 0 : diversities.Max(sample => sample.Value);
        return Array.ConvertAll(diversities, sample => sample with { Value = 100 * sample.Value / greatest });
    }

    /// <summary>The first few random points would stretch the axis, so the curve starts with what the whole first swarm found.</summary>
    private static RecordedValue[] FromFirstSwarm(RunRecord run, RecordedValue[] losses)
    {
        long start = run.Trace.Length > 0 ? run.Trace[0].Evaluations : 0;
        int held = Array.FindLastIndex(losses, loss => loss.Evaluations <= start);
        return held < 0 ? losses : [losses[held] with { Evaluations = start }, .. losses[(held + 1)..]];
    }

    private RecordedValue[] Losses(RunRecord run) =>
        WithoutGaps(Array.ConvertAll(BestSoFar.Of(run), step => new RecordedValue(step.Evaluations, Problem.Loss(run, step.Best))));

    /// <param name="runs">How many there are. Those without losses reach nothing.</param>
    private TargetTally Tally(RecordedValue[][] losses, int runs)
    {
        var tally = new TargetTally();
        for (int r = 0; r < runs; r++)
        {
            tally.Add(Targets.Losses, r < losses.Length && Targets.Losses.Count > 0 ? losses[r] : []);
        }

        return tally;
    }

    private void AddCurves(string label, Pen pen, RunRecord[] runs, RecordedValue[][] allLosses)
    {
        // A run that has found nothing feasible ranks behind all that have.
        RecordedValue[][] losses = [.. runs.Zip(allLosses, FromFirstSwarm)];
        if (losses.Any(run => run.Length > 0))
        {
            Convergence.Add(StepSummary.Of(label, pen, losses, double.PositiveInfinity, loss => Measure.Shown(Measure.Sign * loss)));
        }

        RecordedValue[][] diversities = [.. runs.Select(DiversityOf)];
        if (diversities.Any(run => run.Length > 0))
        {
            Diversity.Add(StepSummary.Median(label, pen, diversities));
            Exploration.Add(StepSummary.Median(label, pen, [.. diversities.Select(AsShares)]));
        }

        IEnumerable<RecordedSeries> recorded = runs.SelectMany(run => run.Recorded).Where(series => series.Values.Length > 0);
        foreach (IGrouping<string, RecordedValue[]> named in recorded.GroupBy(series => series.Name, series => series.Values))
        {
            AddRecorded(named.Key, label, pen, [.. named]);
        }
    }

    private void AddRecorded(string name, string label, Pen pen, RecordedValue[][] runs)
    {
        double[] taken = [.. runs.SelectMany(run => run).Select(step => step.Value).Distinct().Take(MostChoices + 1).Order()];
        if (runs.Length > 1 && taken.Length is > 1 and <= MostChoices && taken.All(double.IsInteger))
        {
            Curve Share(double value, int i) => StepSummary.ShareAt(value, Display.Number(value), Pen.Numbered(i), runs);
            Choices.Add(new RecordedChoice(name, label, [.. taken.Select(Share)]));
            return;
        }

        Recorded.TryAdd(name, []);
        Recorded[name].Add(StepSummary.Of(label, pen, runs, double.NaN, value => value));
    }
}

/// <param name="Shares">For each value, the per cent of the algorithm's runs that hold it.</param>
internal sealed record RecordedChoice(string Name, string Algorithm, Curve[] Shares);
