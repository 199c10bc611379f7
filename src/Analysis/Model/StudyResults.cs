using PsoPlug.Studies;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Analysis.Model;

/// <summary>A study as its store describes it: every algorithm on every problem.</summary>
/// <param name="Baseline">The index of the algorithm that the others are compared with.</param>
/// <param name="ResolvedStudy">The study as YAML, with presets and sweeps written out.</param>
/// <param name="LoadCell">Reads the stored runs of (problem, algorithm) in run order. Runs not yet made are absent.</param>
internal sealed record StudyResults(
    string Name,
    IReadOnlyList<ProblemInfo> Problems,
    IReadOnlyList<AlgorithmInfo> Algorithms,
    int Baseline,
    string ResolvedStudy,
    string ToolVersion,
    Func<int, int, IReadOnlyList<RunRecord>> LoadCell
)
{
    public const double DefaultFloor = StudyKeys.DefaultFloor;

    /// <summary>Errors below this compare as equal.</summary>
    public double Floor { get; init; } = DefaultFloor;

    /// <summary>The index of the algorithm that the verdict speaks for, if the study names one.</summary>
    public int? Proposed { get; init; }

    public TestChoice Test { get; init; }

    /// <summary>The algorithm that takes part in every test.</summary>
    public int Reference => Proposed ?? Baseline;

    public FigureChoices Figures { get; init; } = new();

    /// <summary>Like <see cref="LoadCell"/>, but a store gives the runs one at a time, so that their histories never pile up.</summary>
    public Func<int, int, IEnumerable<RunRecord>>? StreamCell { get; init; }

    /// <summary>Whether the study only looks for a best point: it has one algorithm, and one run on each problem.</summary>
    public bool IsSingleRun => Algorithms.Count == 1 && Problems.All(problem => problem.Runs == 1);

    /// <summary>By problem and algorithm: the cells that are known from a paper's table alone, and so have no runs.</summary>
    public IReadOnlyDictionary<(int Problem, int Algorithm), PublishedSummary> Summaries { get; init; } =
        new Dictionary<(int, int), PublishedSummary>();

    /// <summary>The running times that a CEC paper reports, where they have been measured.</summary>
    public IReadOnlyList<Complexity> Complexities { get; init; } = [];

    /// <summary>Null if the text is no study, as after damage.</summary>
    public MapNode? ReadResolved()
    {
        try
        {
            return YamlReader.Read(ResolvedStudy, "resolved.yaml", new Diagnostics()) as MapNode;
        }
        catch (UserException)
        {
            return null;
        }
    }

    /// <summary>Who is judged against whom in the test that an algorithm's row shows.</summary>
    public (int Subject, int Rival) PairOf(int algorithm) => Proposed is int proposed ? (proposed, algorithm) : (algorithm, Baseline);

    public IEnumerable<RunRecord> Stream(int problem, int algorithm) =>
        StreamCell?.Invoke(problem, algorithm) ?? LoadCell(problem, algorithm);

    public IReadOnlyList<RunRecord> LoadWithoutHistories(int problem, int algorithm)
    {
        IEnumerable<RunRecord> stored = Stream(problem, algorithm);
        if (stored is ImportedRuns compact)
        {
            return compact;
        }

        List<RunRecord> runs = [];
        foreach (RunRecord run in stored)
        {
            runs.Add(run.WithoutHistory());
        }

        return runs;
    }
}

/// <summary>What the study says about its figures.</summary>
/// <param name="Lines">The indices of the algorithms to draw; null leaves the choice to the report.</param>
/// <param name="LowestError">With <paramref name="HighestError"/>, the range of every axis of errors.</param>
internal sealed record FigureChoices(IReadOnlyList<int>? Lines = null, double? LowestError = null, double? HighestError = null);

/// <summary>A row of a paper's table.</summary>
/// <param name="IsError">Whether the mean is of errors, and not of best values.</param>
internal sealed record PublishedSummary(double Mean, double Deviation, int Runs, bool IsError)
{
    /// <summary>Half a unit in the last digit that the table prints: how far the true mean may be from this one.</summary>
    public double Rounding { get; init; }
}

/// <param name="Label">The name followed by the swept values; unique in the study.</param>
/// <param name="Runs">How many runs the study asks for.</param>
/// <param name="Shift">How far the optimum is moved, as a share of the box's half-width.</param>
/// <param name="AuditOf">For a problem that the audit added, the index of the one that it was made from.</param>
internal sealed record ProblemInfo(
    string Label,
    string Name,
    IReadOnlyList<SweptValue> Sweeps,
    int Dimension,
    bool Maximize,
    int Runs,
    double Shift = 0,
    int? AuditOf = null
)
{
    /// <summary>Turns a value of the objective into a loss, of which less is better, and back.</summary>
    public int Sign => Maximize ? -1 : 1;

    /// <summary>The name of the function if it is a bundled one, such as bbob or cec2017.</summary>
    public string? Function { get; init; }

    /// <summary>The function's number in its suite: its parameter <c>id</c>.</summary>
    public int? FunctionId { get; init; }

    /// <summary>The keys, other than the shift, by which the study changes a bundled function's own problem.</summary>
    public string? Alterations { get; init; }

    /// <summary>The budget in evaluations, if it has one.</summary>
    public long? Evaluations { get; init; }

    /// <summary>One for each coordinate, or none if the study does not name them.</summary>
    public IReadOnlyList<VariableInfo> Variables { get; init; } = [];

    /// <summary>How many of the last <see cref="RunRecord.ConstraintValues"/> are those of equalities.</summary>
    public int Equalities { get; init; }

    /// <summary>Whether the study starts every swarm in a range around the centre, which a shift of the optimum leaves behind.</summary>
    public bool StartsAtCentre { get; init; }

    /// <summary>It means something only where there is an <see cref="AuditOf"/>.</summary>
    public AuditKind AuditKind { get; init; }

    /// <summary>The error at which runs stop, if the study gives one.</summary>
    public double? StopError { get; init; }

    /// <summary>The value at which runs stop, if the study gives one.</summary>
    public double? StopValue { get; init; }

    /// <inheritdoc cref="ProblemSpec.Rechecks"/>
    public int? Rechecks { get; init; }

    /// <summary>The recorded number by which runs are compared, if any. <see cref="Maximize"/> is then of that number.</summary>
    public string? Measure { get; init; }

    public bool KeepsBests { get; init; }

    public int Objectives { get; init; } = 1;

    public long[] MaximizedObjectives { get; init; } = [];

    /// <summary>With several objectives, the most points of a front that are scored.</summary>
    public int? FrontSize { get; init; }

    /// <summary>Present where runs are compared by their hypervolume. <see cref="Maximize"/> is then true.</summary>
    public double[]? ReferencePoint { get; init; }

    /// <summary>Whether to count the target errors that runs reach. Papers on the CEC suites and on fronts do not.</summary>
    public bool HasTargets => Objectives == 1 && !Competition.Has(Function);

    /// <summary>What runs are compared by, unless that is their error or best value.</summary>
    public string? ScoreName =>
        Objectives == 1 ? Measure
        : ReferencePoint is null ? "IGD+"
        : "hypervolume";

    /// <summary>Imported runs, and those of earlier releases, have only their results to show it.</summary>
    public bool HasReachedStop(RunRecord run) =>
        run.IsFeasible && (run.ReachedStop == true || run.Error <= StopError || Sign * run.Best <= Sign * StopValue);

    /// <summary>The run as it is compared: on a noisy problem, with the true value of its best point in place of the luckiest draw.</summary>
    public RunRecord Judge(RunRecord run)
    {
        if (Measure is not null && run.Failure is null)
        {
            return JudgeByMeasure(run, Measure);
        }

        if (Rechecks is null || run.Rechecks is null)
        {
            return run;
        }

        double value = run.TrueValue ?? double.NaN;
        return run with
        {
            Seen = new SeenResult(run.Best, run.Error, run.Success),
            Best = value,
            Error = run.Error is null ? null : Traces.Error(this, run, value),
            Success = run.TrueSuccess,
            EvaluationsToSuccess = run.TrueSuccess == true ? run.EvaluationsToSuccess : null,
            ReachedStop = null,
        };
    }

    private static RunRecord JudgeByMeasure(RunRecord run, string name)
    {
        if (Array.Find(run.Recorded, series => series.Name == name) is not { Values: [.., RecordedValue last] } measured)
        {
            return run with { Failure = $"It recorded no number '{name}'. Give every algorithm the component that records the measure." };
        }

        return run with
        {
            Seen = new SeenResult(run.Best, run.Error, run.Success),
            Best = last.Value,
            Optimum = null,
            Error = null,
            Success = null,
            EvaluationsToSuccess = null,
            ReachedStop = null,
            Trace = [.. run.Trace.Select(sample => sample with { Best = measured.At(sample.Evaluations) ?? double.NaN })],
            Milestones = [],
            EvaluatedPoints = [],
        };
    }
}

/// <summary>A named coordinate. Stored positions hold its value in the owner's units, and for choices the index of the word.</summary>
internal sealed record VariableInfo(string Name, bool IsLogarithmic = false, IReadOnlyList<string>? Choices = null)
{
    /// <summary>The word that a stored value stands for; null if the variable is a number.</summary>
    public string? WordOf(double value) => Choices?[Math.Clamp((int)Math.Round(value), 0, Choices.Count - 1)];
}

/// <param name="Label">The name followed by the swept values; unique in the study.</param>
internal sealed record AlgorithmInfo(string Label, string Name, IReadOnlyList<SweptValue> Sweeps)
{
    /// <summary>
    /// For results made elsewhere, the name of their file or folder. Such runs have no seed, instance or position, their
    /// number may differ from the study's, and their evaluations are 0 where unknown.
    /// </summary>
    public string? ImportedFrom { get; init; }

    public bool IsImported => ImportedFrom is not null;

    /// <summary>Whether it is a swarm that stops at the walls. Stores of earlier releases do not say.</summary>
    public bool? Clamps { get; init; }

    /// <summary>The bundled preset that it is made from, if that was never checked against its source.</summary>
    public string? UncheckedPreset { get; init; }

    /// <summary>The label as a reader sees it.</summary>
    public string MarkedLabel => IsImported ? Label + " (imported)" : Label;
}
