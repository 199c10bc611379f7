using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Studies;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Storage.Tables;

/// <param name="Settings">The number of its key in the settings table.</param>
internal sealed record ProblemRow(int Place, long Settings, ProblemInfo Info, bool IsAnimated);

/// <param name="Settings">The number of its key in the settings table.</param>
internal sealed record AlgorithmRow(int Place, long Settings, AlgorithmInfo Info);

/// <param name="Side">"problem" or "algorithm".</param>
internal sealed record SweepRow(string Side, int Place, string Name, string Value);

/// <summary>The tables that hold the manifest.</summary>
internal static class ManifestColumns
{
    public static readonly Table Settings = new("settings", [("id", "INTEGER PRIMARY KEY"), ("text", "TEXT NOT NULL UNIQUE")]);

    public static readonly Table<Manifest> Study = new(
        "study",
        new Manifest("", "", 0, "", "", 0),
        Column<Manifest>.Text("name", row => row.Name, (row, cell) => row with { Name = cell }),
        Column<Manifest>.Text("file", row => row.File, (row, cell) => row with { File = cell }),
        Column<Manifest>.Whole("baseline", row => row.Baseline, (row, cell) => row with { Baseline = (int)cell }),
        Column<Manifest>.Text("resolved", row => row.Resolved, (row, cell) => row with { Resolved = cell }),
        Column<Manifest>.Text("version", row => row.Version, (row, cell) => row with { Version = cell }),
        Column<Manifest>.Whole("written", row => row.Written, (row, cell) => row with { Written = cell }),
        Column<Manifest>.Number("floor", row => row.Floor, (row, cell) => row with { Floor = cell }),
        Column<Manifest>.Whole("proposed", row => row.Proposed, (row, cell) => row with { Proposed = (int)cell }),
        Column<Manifest>.Whole("test", row => (int)row.Test, (row, cell) => row with { Test = (TestChoice)cell }),
        OfFigures(Blobs.Of<FigureChoices, long>("lines", PlacesOfLines, WithLines)),
        OfFigures(Column<FigureChoices>.Number("lowest_error", row => row.LowestError, (row, cell) => row with { LowestError = cell })),
        OfFigures(Column<FigureChoices>.Number("highest_error", row => row.HighestError, (row, cell) => row with { HighestError = cell }))
    );

    public static readonly Table<ProblemRow> Problems = new(
        "problems",
        new ProblemRow(0, 0, new ProblemInfo("", "", [], 0, false, 0), false),
        Column<ProblemRow>.Whole("place", row => row.Place, (row, cell) => row with { Place = (int)cell }),
        Column<ProblemRow>.Whole("settings", row => row.Settings, (row, cell) => row with { Settings = cell }),
        Column<ProblemRow>.Flag("animate", row => row.IsAnimated, (row, cell) => row with { IsAnimated = cell }),
        OfProblem(Column<ProblemInfo>.Text("label", row => row.Label, (row, cell) => row with { Label = cell })),
        OfProblem(Column<ProblemInfo>.Text("name", row => row.Name, (row, cell) => row with { Name = cell })),
        OfProblem(Column<ProblemInfo>.Whole("dimension", row => row.Dimension, (row, cell) => row with { Dimension = (int)cell })),
        OfProblem(Column<ProblemInfo>.Flag("maximize", row => row.Maximize, (row, cell) => row with { Maximize = cell })),
        OfProblem(Column<ProblemInfo>.Whole("runs", row => row.Runs, (row, cell) => row with { Runs = (int)cell })),
        OfProblem(Column<ProblemInfo>.Number("shift", row => row.Shift, (row, cell) => row with { Shift = cell })),
        OfProblem(Column<ProblemInfo>.Whole("audit_of", row => row.AuditOf, (row, cell) => row with { AuditOf = (int)cell })),
        OfProblem(Column<ProblemInfo>.Text("function", row => row.Function, (row, cell) => row with { Function = cell })),
        OfProblem(Column<ProblemInfo>.Whole("function_id", row => row.FunctionId, (row, cell) => row with { FunctionId = (int)cell })),
        OfProblem(Column<ProblemInfo>.Whole("evaluations", row => row.Evaluations, (row, cell) => row with { Evaluations = cell })),
        OfProblem(Column<ProblemInfo>.Whole("equalities", row => row.Equalities, (row, cell) => row with { Equalities = (int)cell })),
        OfProblem(Column<ProblemInfo>.Flag("central_start", row => row.StartsAtCentre, (row, cell) => row with { StartsAtCentre = cell })),
        OfProblem(
            Column<ProblemInfo>.Whole("audit_kind", row => (int)row.AuditKind, (row, cell) => row with { AuditKind = (AuditKind)cell })
        ),
        OfProblem(Column<ProblemInfo>.Number("stop_error", row => row.StopError, (row, cell) => row with { StopError = cell })),
        OfProblem(Column<ProblemInfo>.Number("stop_value", row => row.StopValue, (row, cell) => row with { StopValue = cell })),
        OfProblem(Column<ProblemInfo>.Whole("rechecks", row => row.Rechecks, (row, cell) => row with { Rechecks = (int)cell })),
        OfProblem(Column<ProblemInfo>.Text("measure", row => row.Measure, (row, cell) => row with { Measure = cell })),
        OfProblem(Column<ProblemInfo>.Flag("keeps_bests", row => row.KeepsBests, (row, cell) => row with { KeepsBests = cell })),
        OfProblem(Column<ProblemInfo>.Whole("objectives", row => row.Objectives, (row, cell) => row with { Objectives = (int)cell })),
        OfProblem(
            Blobs.Of<ProblemInfo, long>("maximized", row => row.MaximizedObjectives, (row, cell) => row with { MaximizedObjectives = cell })
        ),
        OfProblem(Column<ProblemInfo>.Whole("front_size", row => row.FrontSize, (row, cell) => row with { FrontSize = (int)cell })),
        OfProblem(
            Blobs.Of<ProblemInfo, double>("reference_point", row => row.ReferencePoint, (row, cell) => row with { ReferencePoint = cell })
        ),
        OfProblem(Column<ProblemInfo>.Text("alterations", row => row.Alterations, (row, cell) => row with { Alterations = cell })),
        OfProblem(Column<ProblemInfo>.Text("variables", VariablesText.Write, VariablesText.Read))
    );

    public static readonly Table<AlgorithmRow> Algorithms = new(
        "algorithms",
        new AlgorithmRow(0, 0, new AlgorithmInfo("", "", [])),
        Column<AlgorithmRow>.Whole("place", row => row.Place, (row, cell) => row with { Place = (int)cell }),
        Column<AlgorithmRow>.Whole("settings", row => row.Settings, (row, cell) => row with { Settings = cell }),
        OfAlgorithm(Column<AlgorithmInfo>.Text("label", row => row.Label, (row, cell) => row with { Label = cell })),
        OfAlgorithm(Column<AlgorithmInfo>.Text("name", row => row.Name, (row, cell) => row with { Name = cell })),
        OfAlgorithm(Column<AlgorithmInfo>.Flag("clamps", row => row.Clamps, (row, cell) => row with { Clamps = cell })),
        OfAlgorithm(
            Column<AlgorithmInfo>.Text("unchecked", row => row.UncheckedPreset, (row, cell) => row with { UncheckedPreset = cell })
        ),
        OfAlgorithm(Column<AlgorithmInfo>.Text("imported_from", row => row.ImportedFrom, (row, cell) => row with { ImportedFrom = cell }))
    );

    public static readonly Table<SweepRow> Sweeps = new(
        "sweeps",
        new SweepRow("", 0, "", ""),
        Column<SweepRow>.Text("side", row => row.Side, (row, cell) => row with { Side = cell }),
        Column<SweepRow>.Whole("place", row => row.Place, (row, cell) => row with { Place = (int)cell }),
        Column<SweepRow>.Text("name", row => row.Name, (row, cell) => row with { Name = cell }),
        Column<SweepRow>.Text("value", row => row.Value, (row, cell) => row with { Value = cell })
    );

    public static readonly Table<StoredImport> Imports = new(
        "imported_runs",
        new StoredImport(0, 0, new RunRecord { Run = 0, Seed = 0 }),
        [
            Column<StoredImport>.Whole("problem", row => row.Problem, (row, cell) => row with { Problem = (int)cell }),
            Column<StoredImport>.Whole("algorithm", row => row.Algorithm, (row, cell) => row with { Algorithm = (int)cell }),
            .. Array.ConvertAll(RunColumns.All, each => OfImportedRun(each.Column)),
        ]
    );

    public static readonly Table<StoredSummary> Summaries = new(
        "imported_summaries",
        new StoredSummary(0, 0, new PublishedSummary(double.NaN, double.NaN, 0, false)),
        Column<StoredSummary>.Whole("problem", row => row.Problem, (row, cell) => row with { Problem = (int)cell }),
        Column<StoredSummary>.Whole("algorithm", row => row.Algorithm, (row, cell) => row with { Algorithm = (int)cell }),
        OfSummary(Column<PublishedSummary>.Number("mean", row => row.Mean, (row, cell) => row with { Mean = cell })),
        OfSummary(Column<PublishedSummary>.Number("deviation", row => row.Deviation, (row, cell) => row with { Deviation = cell })),
        OfSummary(Column<PublishedSummary>.Number("rounding", row => row.Rounding, (row, cell) => row with { Rounding = cell })),
        OfSummary(Column<PublishedSummary>.Whole("runs", row => row.Runs, (row, cell) => row with { Runs = (int)cell })),
        OfSummary(Column<PublishedSummary>.Flag("is_error", row => row.IsError, (row, cell) => row with { IsError = cell }))
    );

    public static Table[] All => [Settings, Study, Problems, Algorithms, Sweeps, Imports, Summaries];

    private static long[]? PlacesOfLines(FigureChoices figures) => figures.Lines?.Select(place => (long)place).ToArray();

    private static FigureChoices WithLines(FigureChoices figures, long[] places) =>
        figures with
        {
            Lines = Array.ConvertAll(places, place => (int)place),
        };

    private static Column<Manifest> OfFigures(Column<FigureChoices> column) =>
        column.Within<Manifest>(row => row.Figures, (row, figures) => row with { Figures = figures });

    private static Column<ProblemRow> OfProblem(Column<ProblemInfo> column) =>
        column.Within<ProblemRow>(row => row.Info, (row, info) => row with { Info = info });

    private static Column<AlgorithmRow> OfAlgorithm(Column<AlgorithmInfo> column) =>
        column.Within<AlgorithmRow>(row => row.Info, (row, info) => row with { Info = info });

    private static Column<StoredImport> OfImportedRun(Column<RunRecord> column) =>
        column.Within<StoredImport>(row => row.Run, (row, run) => row with { Run = run });

    private static Column<StoredSummary> OfSummary(Column<PublishedSummary> column) =>
        column.Within<StoredSummary>(row => row.Summary, (row, summary) => row with { Summary = summary });
}
