using PsoPlug.Engine;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;

namespace PsoPlug.Studies.Problems;

internal static class BudgetKeys
{
    public static readonly KeySet All = new("budget");

    public static readonly Key<long> Evaluations = All.Add<long>(
        new(
            "evaluations",
            Formats.LargeWhole(1, Limits.Budget),
            Effect.ChangesResults,
            "The exact number of calls of the objective, the first swarm included."
        )
    );

    public static readonly Key<long> Iterations = All.Add<long>(
        new("iterations", Formats.LargeWhole(0, Limits.Budget), Effect.ChangesResults, "The iterations after the first swarm.")
    );

    public static readonly Key<double> Seconds = All.Add<double>(
        new("seconds", Formats.Number(min: double.Epsilon), Effect.ChangesResults, "A time limit, under which runs do not repeat exactly.")
    );

    public static readonly KeyValues Default = new KeyValues(All).With(Evaluations, RunOptions.DefaultEvaluations);
}
