using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>The tables of a paper: a row per problem and a column per algorithm, a page's width at a time.</summary>
internal static class PaperTables
{
    public const string TallyRow = "Wins / ties / losses";

    /// <summary>The columns of algorithms that fit a page, with a mean and a deviation in each or with one number.</summary>
    private const int MostWideColumns = 5;

    private const int MostNarrowColumns = 7;

    public static IEnumerable<ReportTable> Of(StudyComparison study)
    {
        int[] algorithms = [.. Enumerable.Range(0, study.Results.Algorithms.Count)];
        List<ReportTable?> tables = [];
        if (!study.IsSingleRun)
        {
            tables.Add(StudyTables.Ranking(study, algorithms));
            tables.Add(TargetTables.Shares(study, algorithms));
            tables.AddRange(ScoreTables.Of(study, algorithms));
            tables.AddRange(ProblemGroup.Of(study.Problems).SelectMany(group => Results(study, group)));
        }

        tables.AddRange(study.Problems.Select(problem => BestPointTable.Of(study.Results, problem.Cells, MostWideColumns)));
        if (study.Audit.Count > 0)
        {
            tables.Add(StudyTables.Audit(study, algorithms));
            tables.Add(StudyTables.ShiftEffects(study, algorithms, int.MaxValue));
        }

        return tables.OfType<ReportTable>();
    }

    private static IEnumerable<ReportTable> Results(StudyComparison study, ProblemGroup group)
    {
        string measure = MeasureOf(group);
        string key = $"The best is bold. {StudyTables.Marks(study)} ({StudyTables.TestNames(study)}, Holm's correction, 5%).";
        if (group.Problems.SelectMany(problem => problem.Cells).Any(cell => cell.Failed + cell.Infeasible > 0))
        {
            key += " † leaves out failed or infeasible runs.";
        }

        Row[] means = [.. group.Problems.Select(problem => new Row(problem, StudyTables.Means(problem), problem.Contrasts))];
        Row[] medians = [.. group.Problems.Select(problem => new Row(problem, StudyTables.Medians(problem), problem.Contrasts))];
        Row[] successes =
        [
            .. group
                .Problems.Where(problem => problem.DefinesSuccess)
                .Select(problem => new Row(problem, StudyTables.SuccessRates(problem), problem.SuccessContrasts)),
        ];
        string successKey = $"The best is bold. {StudyTables.Marks(study)} (Fisher's test, Holm's correction, 5%).";
        return
        [
            .. Split(study, $"Mean ± standard deviation of the final {measure}. {key}", means, MostWideColumns),
            .. Split(study, $"Median of the final {measure}. {key}", medians, MostNarrowColumns),
            .. Split(study, $"Success rate{group.Where}. {successKey}", successes, MostNarrowColumns),
        ];
    }

    private static string MeasureOf(ProblemGroup group)
    {
        if (group.Problems.All(problem => problem.UsesError))
        {
            return $"error{group.Where}";
        }

        return group.Problems.Any(problem => problem.UsesError)
            ? $"error{group.Where}, or best value where the row says so"
            : $"best value{group.Where}";
    }

    /// <summary>Shares the algorithms evenly among as few tables as can hold them.</summary>
    private static IEnumerable<ReportTable> Split(StudyComparison study, string caption, Row[] rows, int mostColumns)
    {
        int count = study.Results.Algorithms.Count;
        int parts = (count + mostColumns - 1) / mostColumns;
        IEnumerable<int[]> columns = rows.Length > 0 ? Enumerable.Range(0, count).Chunk((count + parts - 1) / parts) : [];
        return columns.Select(algorithms => new ReportTable(
            caption,
            [TableEntry.Name("Problem"), .. algorithms.Select(a => StudyTables.AlgorithmName(study, a) with { IsName = false })],
            Body(rows, algorithms, withTallies: count > 1)
        ));
    }

    private static IEnumerable<TableEntry[]> Body(Row[] rows, int[] algorithms, bool withTallies)
    {
        foreach (Row row in rows)
        {
            yield return
            [
                StudyTables.RowName(row.Problem),
                .. algorithms.Select(a => row.Value(a) with { Mark = row.Contrasts[a]?.Mark }),
            ];
        }

        if (withTallies)
        {
            TableEntry TallyOf(int a) => Tally.Of(rows.Select(row => row.Contrasts[a]))?.ToString() ?? Display.Absent;
            yield return [TableEntry.Name(TallyRow), .. algorithms.Select(TallyOf)];
        }
    }

    private sealed record Row(ProblemComparison Problem, Func<int, TableEntry> Value, Contrast?[] Contrasts);
}
