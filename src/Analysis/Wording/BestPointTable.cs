using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>
/// The best point of each algorithm on a problem, with its constraints' values. It gives every digit, as a design that has been
/// rounded may no longer meet them.
/// </summary>
internal static class BestPointTable
{
    private const int MostRowsOfAKind = 100;

    /// <summary>Null unless the problem has constraints or named variables, or the study has a single run.</summary>
    /// <param name="cells">The cells of one problem.</param>
    /// <param name="most">How many algorithms get a column. The best point comes first.</param>
    public static ReportTable? Of(StudyResults results, IEnumerable<CellSummary> cells, int most)
    {
        List<CellSummary> withPoints = [.. cells];
        withPoints.RemoveAll(cell => cell.BestRun is null);
        if (withPoints.Count == 0)
        {
            return null;
        }

        ProblemInfo problem = results.Problems[withPoints[0].Problem];
        bool constrained = withPoints.Exists(cell =>
            (cell.HasViolation && cell.OutsideBox == 0) || cell.BestRun!.ConstraintValues.Length > 0
        );
        if (!constrained && problem.Variables.Count == 0 && !results.IsSingleRun)
        {
            return null;
        }

        CellSummary[] shown = [.. withPoints.OrderBy(cell => Order(problem, cell.BestRun!)).Take(most)];
        RunRecord[] runs = [.. shown.Select(cell => cell.BestRun!)];
        return new ReportTable(
            Caption(problem, runs),
            [TableEntry.Name("Best point"), .. shown.Select(cell => new TableEntry(results.Algorithms[cell.Algorithm].MarkedLabel))],
            [.. ResultRows(problem, runs), .. VariableRows(problem, runs), .. constrained ? ConstraintRows(problem, runs) : []]
        );
    }

    private static RunOutcome Order(ProblemInfo problem, RunRecord run) => RunOutcome.Of(run, run.Error ?? problem.Sign * run.Best);

    private static string Caption(ProblemInfo problem, RunRecord[] runs)
    {
        string caption = $"The best point found on {Name(problem.Label)}.";
        if (runs.Any(run => run.ConstraintValues.Length > 0))
        {
            caption += " An inequality g is met if it is at most 0.";
        }

        if (problem.Equalities > 0)
        {
            caption += " An equality h is met if it is within its tolerance of 0.";
        }

        if (runs.Any(run => Math.Max(run.Position.Length, run.ConstraintValues.Length) > MostRowsOfAKind))
        {
            caption += $" It shows at most {MostRowsOfAKind} coordinates and constraints; runs.csv has the whole point.";
        }

        return caption;
    }

    private static IEnumerable<TableEntry[]> ResultRows(ProblemInfo problem, RunRecord[] runs)
    {
        yield return Row(problem.ScoreName ?? "value", runs, run => Exact(run.Best));
        if (runs.Any(run => run.Error is not null))
        {
            yield return Row("error", runs, run => Number(run.Error));
        }

        if (problem.Runs > 1)
        {
            yield return Row("run", runs, run => Whole(run.Run));
        }
    }

    private static IEnumerable<TableEntry[]> VariableRows(ProblemInfo problem, RunRecord[] runs)
    {
        int coordinates = Math.Min(runs.Min(run => run.Position.Length), MostRowsOfAKind);
        foreach (int d in Enumerable.Range(0, coordinates))
        {
            VariableInfo variable = problem.Variables.ElementAtOrDefault(d) ?? new VariableInfo($"x[{d}]");
            bool isWord = variable.Choices is not null;
            yield return Row(variable.Name, runs, run => new TableEntry(Variable(variable, run.Position[d]), IsName: isWord));
        }
    }

    private static IEnumerable<TableEntry[]> ConstraintRows(ProblemInfo problem, RunRecord[] runs)
    {
        int constraints = runs.Max(run => run.ConstraintValues.Length);
        int inequalities = constraints - problem.Equalities;
        foreach (int c in Enumerable.Range(0, Math.Min(constraints, MostRowsOfAKind)))
        {
            bool isInequality = c < inequalities;
            string name = isInequality ? $"g{c + 1}" : $"h{c - inequalities + 1}";
            yield return Row(name, runs, run => ConstraintValue(run, c, isInequality));
        }

        yield return Row("feasible", runs, Feasibility);
    }

    private static TableEntry ConstraintValue(RunRecord run, int constraint, bool isInequality)
    {
        if (constraint >= run.ConstraintValues.Length)
        {
            return Absent;
        }

        double value = run.ConstraintValues[constraint];
        bool broken = double.IsNaN(value) || (isInequality && value > 0);
        return broken ? new TableEntry(Number(value) + " (broken)", Bold: true) : new TableEntry(Number(value));
    }

    private static TableEntry Feasibility(RunRecord run)
    {
        if (run.Violation <= 0)
        {
            return new TableEntry("yes");
        }

        return new TableEntry(run.OutsideBox == true ? "no, outside the box" : $"no, by {Number(run.Violation)}", Bold: true);
    }

    private static TableEntry[] Row(string name, RunRecord[] runs, Func<RunRecord, TableEntry> entry) =>
        [TableEntry.Name(name), .. runs.Select(entry)];
}
