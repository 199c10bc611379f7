using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The tables of BBOB's targets: how many were reached, and at what cost. Each is null where it has nothing to say.</summary>
internal static class TargetTables
{
    private const int MostDimensions = 10;

    public static ReportTable? Shares(StudyComparison study, IEnumerable<int> algorithms)
    {
        ProblemComparison[] problems = TargetShares.Problems(study);
        if (problems.Length == 0 || study.IsSingleRun)
        {
            return null;
        }

        IGrouping<int, ProblemComparison>[] dimensions = [.. problems.GroupBy(problem => problem.Info.Dimension).OrderBy(same => same.Key)];
        string kind = problems[0].Info.Function == StandardTargets.BbobFunction ? "BBOB problems" : "problems with a known optimum";
        string omitted = dimensions.Length > MostDimensions ? " summary.csv has the higher dimensions." : "";
        ReportTable table = ReportTable.Of(
            $"The share of BBOB's 51 targets, errors from 100 down to 1e-8, that a run reaches on the {kind}, ± its standard error."
                + omitted,
            [.. algorithms],
            [
                (TableEntry.Name("Algorithm"), a => StudyTables.AlgorithmName(study, a)),
                .. dimensions.Take(MostDimensions).Select(same => ShareColumn(study, same)),
            ]
        );
        return table.Headings.Count > 1 ? table : null;
    }

    public static ReportTable? RunningTimes(StudyComparison study, ProblemComparison problem, IEnumerable<int> algorithms)
    {
        if (!problem.UsesError || problem.IsOptimumBeaten || study.IsSingleRun)
        {
            return null;
        }

        (int Algorithm, RunningTime[] Times)[] rows =
        [
            .. algorithms
                .OrderBy(a => problem.MeanRunRanks[a])
                .Select(a => (a, Times: problem.Times[a]))
                .Where(row => row.Times.Length > 0),
        ];
        if (!rows.Any(row => row.Times[0].Reached > 0))
        {
            return null;
        }

        string caution = problem.HasExactTimes ? "" : " Some runs were stored with samples of their progress only, so these are too high.";
        return new ReportTable(
            "Expected evaluations to reach each error, with the number of runs that reached it where some did not." + caution,
            [TableEntry.Name("Algorithm"), .. Comparison.RunningTimes.FewTargets.Select(target => new TableEntry(Format(target, "0e0")))],
            rows.Select(row =>
                row.Times.Select(time => Cost(time, problem.Cells[row.Algorithm]))
                    .Prepend(StudyTables.AlgorithmName(study, row.Algorithm))
                    .ToArray()
            )
        );
    }

    private static (TableEntry, Func<int, TableEntry>) ShareColumn(StudyComparison study, IGrouping<int, ProblemComparison> problems)
    {
        ProblemComparison[][] blocks = Blocks.Of([.. problems]);
        TargetShare?[] shares = [.. study.Results.Algorithms.Select((_, a) => TargetShares.Of(blocks, a))];
        double? best = shares.Max(share => share?.Share);
        TableEntry Cell(int algorithm)
        {
            if (shares[algorithm] is not TargetShare share)
            {
                return Absent;
            }

            string error = double.IsNaN(share.StandardError) ? "" : " ± " + Format(share.StandardError, "0.000");
            return new TableEntry(Format(share.Share, "0.000") + error, Bold: share.Share == best && best > 0);
        }

        return ($"{problems.Key}-D ({Count(problems.Count(), "problem")})", Cell);
    }

    private static TableEntry Cost(RunningTime time, CellSummary cell)
    {
        bool someReached = time.Reached > 0 && time.Reached < cell.Runs + cell.Failed;
        return Whole(time.ExpectedEvaluations) + (someReached ? $" ({time.Reached})" : "");
    }
}
