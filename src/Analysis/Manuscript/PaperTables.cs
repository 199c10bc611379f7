using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>The tables of a paper: a row per problem and a column per algorithm, a page's width at a time.</summary>
internal static class PaperTables
{
    public const string TallyRow = "Wins / ties / losses";

    /// <summary>The columns of algorithms that fit a page, with a mean and a deviation in each or with one number.</summary>
    private const int MostWideColumns = 4;

    private const int MostNarrowColumns = 7;

    public static IEnumerable<ReportTable> Of(StudyComparison study)
    {
        int[] algorithms = [.. Enumerable.Range(0, study.Results.Algorithms.Count)];
        List<ReportTable?> tables = [SettingsTable.Of(study.Results)];
        if (!study.IsSingleRun)
        {
            tables.Add(InOneFormat(StudyTables.Ranking(study, algorithms)));
            tables.Add(TargetTables.Shares(study, algorithms));
            tables.AddRange(ScoreTables.Of(study, algorithms));
            tables.AddRange(ProblemGroup.Of(study.Problems).SelectMany(group => Results(study, group)));
        }

        tables.AddRange(study.Results.Complexities.GroupBy(row => row.Function).Select(Times));
        tables.AddRange(study.Problems.Select(problem => BestPointTable.Of(study.Results, problem.Cells, MostWideColumns)));
        if (study.Audit.Count > 0)
        {
            tables.Add(InOneFormat(StudyTables.Audit(study, algorithms)));
            tables.Add(InOneFormat(StudyTables.ShiftEffects(study, algorithms, int.MaxValue)));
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

        // Values that are not errors often differ only in their later digits.
        int decimals = group.Problems.All(problem => problem.UsesError) ? 2 : 5;
        string Write(double? value) => Display.Scientific(value, decimals);
        Row[] Rows(Func<ProblemComparison, Func<int, TableEntry>> values, bool withTests) =>
            [.. group.Problems.Select(problem => new Row(problem, values(problem), withTests ? problem.Contrasts : null))];
        Row[] Extremes(bool best) =>
            Rows(
                problem => StudyTables.Statistic(problem, runs => best == (problem.ReportedSign > 0) ? runs.Minimum : runs.Maximum, Write),
                false
            );

        Row[] means = Rows(problem => StudyTables.Means(problem, Write), withTests: true);
        Row[] medians = Rows(problem => StudyTables.Statistic(problem, runs => runs.Median, Write), withTests: true);
        Row[] volumes = [.. group.Problems.Where(problem => problem.Info is { Objectives: > 1, ReferencePoint: null }).Select(Volumes)];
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
            .. Split(study, $"Best final {measure} of the runs. The best is bold.", Extremes(best: true), MostNarrowColumns),
            .. Split(study, $"Worst final {measure} of the runs. The best is bold.", Extremes(best: false), MostNarrowColumns),
            .. Split(study, $"Median hypervolume{group.Where}; larger is better.", volumes, MostNarrowColumns),
            .. Split(study, $"Success rate{group.Where}. {successKey}", successes, MostNarrowColumns),
        ];
    }

    private static Row Volumes(ProblemComparison problem) =>
        new(
            problem,
            a => problem.Cells[a].Hypervolume is double volume and not double.NaN ? Display.Format(volume, "0.0000") : Display.Absent,
            null
        );

    private static ReportTable Times(IGrouping<string, Complexity> rows)
    {
        static string Seconds(double value) => Display.Format(value, "0.0000");

        return ReportTable.Of(
            $"Complexity, in seconds on one thread: T0 for the competition's loop, T1 for 200,000 evaluations of {rows.Key}, and T2 for a "
                + "run of that length, as the mean of five.",
            [.. rows],
            (TableEntry.Name("Algorithm"), row => TableEntry.Name(row.Algorithm)),
            ("D", row => Display.Whole(row.Dimension)),
            ("T0", row => Seconds(row.T0)),
            ("T1", row => Seconds(row.T1)),
            ("T2", row => Seconds(row.T2)),
            ("(T2 − T1) / T0", row => Seconds((row.T2 - row.T1) / row.T0))
        );
    }

    /// <summary>If one number of a column needs an exponent, all get one.</summary>
    private static ReportTable InOneFormat(ReportTable table)
    {
        static double? NumberIn(TableEntry entry) => !entry.IsName && Numbers.TryParse(entry.Text, out double value) ? value : null;

        TableEntry[][] rows = [.. table.Rows];
        for (int column = 0; column < table.Headings.Count; column++)
        {
            bool hasExponent = Array.Exists(rows, row => NumberIn(row[column]) is not null && row[column].Text.Contains('e'));
            foreach (TableEntry[] row in rows.Where(row => hasExponent && NumberIn(row[column]) is not null))
            {
                int decimals = table.Headings[column].Text.Split(' ')[^1] == "p" ? 1 : 2;
                row[column] = row[column] with { Text = Display.Scientific(NumberIn(row[column]), decimals) };
            }
        }

        return table with
        {
            Rows = rows,
        };
    }

    private static string MeasureOf(ProblemGroup group)
    {
        if (group.Problems.Select(problem => problem.Info.ScoreName).Distinct().ToArray() is [string shared])
        {
            return shared + group.Where;
        }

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
            Body(rows, algorithms, withTallies: count > 1 && rows[0].Contrasts is not null)
        ));
    }

    private static IEnumerable<TableEntry[]> Body(Row[] rows, int[] algorithms, bool withTallies)
    {
        foreach (Row row in rows)
        {
            yield return
            [
                StudyTables.RowName(row.Problem),
                .. algorithms.Select(a => row.Value(a) with { Mark = row.Contrasts?[a]?.Mark }),
            ];
        }

        if (withTallies)
        {
            TableEntry TallyOf(int a) => Tally.Of(rows.Select(row => row.Contrasts?[a]))?.ToString() ?? Display.Absent;
            yield return [TableEntry.Name(TallyRow), .. algorithms.Select(TallyOf)];
        }
    }

    private sealed record Row(ProblemComparison Problem, Func<int, TableEntry> Value, Contrast?[]? Contrasts);
}
