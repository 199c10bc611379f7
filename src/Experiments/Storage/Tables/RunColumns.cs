using PsoPlug.Analysis.Model;
using Columns = PsoPlug.Experiments.Storage.Sql.Column<PsoPlug.Analysis.Model.RunRecord>;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>How a column of a run counts when runs are checked and compared.</summary>
internal enum Role
{
    /// <summary>A repeated run must give the same, so a difference is a conflict in a merge. The checksum covers it.</summary>
    Result,

    /// <summary>One copy of a run may have it and another not. The checksum covers it.</summary>
    Extra,

    /// <summary>It differs from one time to the next.</summary>
    Note,
}

/// <param name="NullInChecksum">What a null counts as. For a new column it must count as nothing, or older rows would not match.</param>
internal sealed record RunColumn(Role Role, Columns Column, double? NullInChecksum = null);

/// <summary>The columns of a stored run. The checksum follows their order, so a new one goes last.</summary>
internal static class RunColumns
{
    public static readonly RunColumn[] All =
    [
        new(Role.Result, Columns.Whole("run", run => run.Run, (run, cell) => run with { Run = (int)cell })),
        new(Role.Result, Columns.Whole("seed", run => run.Seed, (run, cell) => run with { Seed = cell })),
        new(Role.Result, Columns.Whole("instance", run => run.Instance, (run, cell) => run with { Instance = (int)cell })),
        new(Role.Note, Columns.Text("failure", run => run.Failure, (run, cell) => run with { Failure = cell })),
        new(Role.Result, Columns.Number("best", run => run.Best, (run, cell) => run with { Best = cell }), double.NaN),
        new(Role.Result, Columns.Number("violation", run => run.Violation, (run, cell) => run with { Violation = cell }), double.NaN),
        new(Role.Result, Columns.Number("optimum", run => run.Optimum, (run, cell) => run with { Optimum = cell }), double.NaN),
        new(Role.Result, Columns.Number("error", run => run.Error, (run, cell) => run with { Error = cell }), double.NaN),
        new(Role.Result, Columns.Flag("success", run => run.Success, (run, cell) => run with { Success = cell }), NullInChecksum: -1),
        new(
            Role.Result,
            Columns.Whole(
                "evaluations_to_success",
                run => run.EvaluationsToSuccess,
                (run, cell) => run with { EvaluationsToSuccess = cell }
            ),
            NullInChecksum: -1
        ),
        new(Role.Result, Columns.Whole("evaluations", run => run.Evaluations, (run, cell) => run with { Evaluations = cell })),
        new(Role.Result, Columns.Whole("iterations", run => run.Iterations, (run, cell) => run with { Iterations = cell })),
        new(Role.Result, Columns.Whole("tried", run => run.MutationsTried, (run, cell) => run with { MutationsTried = cell })),
        new(Role.Result, Columns.Whole("accepted", run => run.MutationsAccepted, (run, cell) => run with { MutationsAccepted = cell })),
        new(Role.Result, Columns.Whole("helped", run => run.MutationsHelped, (run, cell) => run with { MutationsHelped = cell })),
        new(Role.Note, Columns.Number("seconds", run => run.Seconds, (run, cell) => run with { Seconds = cell })),
        new(Role.Result, Blobs.Of<RunRecord, double>("position", run => run.Position, (run, cell) => run with { Position = cell })),
        new(Role.Result, Blobs.Of<RunRecord, TraceSample>("trace", run => run.Trace, (run, cell) => run with { Trace = cell })),
        new(Role.Extra, Columns.Blob("film", run => Blobs.From(run.Film), (run, cell) => run with { Film = Blobs.ToFilm(cell) })),
        new(Role.Extra, Blobs.Of<RunRecord, Milestone>("milestones", run => run.Milestones, (run, cell) => run with { Milestones = cell })),
        new(
            Role.Extra,
            Columns.Blob("recorded", run => Blobs.From(run.Recorded), (run, cell) => run with { Recorded = Blobs.ToSeries(cell) })
        ),
        new(
            Role.Extra,
            Blobs.Of<RunRecord, double>("constraints", run => run.ConstraintValues, (run, cell) => run with { ConstraintValues = cell })
        ),
        new(
            Role.Extra,
            Columns.Whole("failed_evaluations", run => run.FailedEvaluations, (run, cell) => run with { FailedEvaluations = cell })
        ),
        new(
            Role.Extra,
            Columns.Whole("wall_coordinates", run => run.WallCoordinates, (run, cell) => run with { WallCoordinates = (int)cell })
        ),
        new(
            Role.Extra,
            Columns.Blob(
                "points",
                run => Blobs.From(run.EvaluatedPoints),
                (run, cell) => run with { EvaluatedPoints = Blobs.ToPoints(cell) }
            )
        ),
        new(Role.Extra, Columns.Number("rounding", run => run.Rounding, (run, cell) => run with { Rounding = cell })),
        new(Role.Note, Columns.Text("unused_parts", run => run.UnusedParts, (run, cell) => run with { UnusedParts = cell })),
        new(Role.Extra, Columns.Flag("ended_idle", run => run.EndedIdle, (run, cell) => run with { EndedIdle = cell })),
        new(Role.Extra, Columns.Flag("reached_stop", run => run.ReachedStop, (run, cell) => run with { ReachedStop = cell })),
        new(Role.Extra, Columns.Flag("outside_box", run => run.OutsideBox, (run, cell) => run with { OutsideBox = cell })),
        new(Role.Extra, Columns.Number("true_value", run => Known(run.TrueValue), (run, cell) => run with { TrueValue = cell })),
        new(Role.Extra, Columns.Flag("true_success", run => run.TrueSuccess, (run, cell) => run with { TrueSuccess = cell })),
        new(Role.Extra, Columns.Whole("rechecks", run => run.Rechecks, (run, cell) => run with { Rechecks = (int)cell })),
        new(
            Role.Extra,
            Columns.Blob(
                "final_points",
                run => Blobs.From(run.FinalPoints),
                (run, cell) => run with { FinalPoints = Blobs.ToFinalPoints(cell) }
            )
        ),
        new(Role.Extra, Columns.Number("hypervolume", run => run.Hypervolume, (run, cell) => run with { Hypervolume = cell })),
        new(
            Role.Extra,
            Columns.Blob("fronts", run => Blobs.From(run.FrontHistory), (run, cell) => run with { FrontHistory = Blobs.ToFronts(cell) })
        ),
        new(
            Role.Extra,
            Columns.Blob(
                "true_front",
                run => Blobs.From(run.TrueFront.Length == 0 ? [] : [new FrontSample(0, run.TrueFront)]),
                (run, cell) => run with { TrueFront = Blobs.ToFronts(cell)[0].Points }
            )
        ),
        new(Role.Note, Columns.Flag("saw_noise", run => run.SawNoise, (run, cell) => run with { SawNoise = cell })),
    ];

    /// <summary>SQLite stores NaN as null, and the checksum must see the same.</summary>
    private static double? Known(double? value) => value is double.NaN ? null : value;
}
