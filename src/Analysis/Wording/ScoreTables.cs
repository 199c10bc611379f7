using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The scores of the CEC competitions whose functions the study has.</summary>
internal static class ScoreTables
{
    private const int ProblemsOf2017 = 29 * 4;
    private const int ProblemsOf2022 = 12 * 2;

    public static IEnumerable<ReportTable> Of(StudyComparison study, IEnumerable<int> algorithms)
    {
        HashSet<int> shown = [.. algorithms];
        Score2017[] of2017 = CompetitionScores.Of2017(study);
        if (of2017.Length > 0)
        {
            yield return ReportTable.Of(
                "CEC 2017 score: up to 50 for the sum of mean errors and 50 for the sum of their ranks, weighted by dimension."
                    + " The first half is the official one. The second cannot be, as the official ranks do not add up to what ranks must."
                    + Scope(study, Competition.Cec2017, ProblemsOf2017, [.. of2017.Select(score => score.Algorithm)]),
                [.. of2017.Where(score => shown.Contains(score.Algorithm))],
                (TableEntry.Name("Algorithm"), score => StudyTables.AlgorithmName(study, score.Algorithm)),
                ("For errors", score => Fixed(score.ForErrors)),
                ("For ranks", score => Fixed(score.ForRanks)),
                ("Score", score => new TableEntry(Fixed(score.Total), Bold: score.Total == of2017[0].Total))
            );
        }

        Score2022[] of2022 = CompetitionScores.Of2022(study);
        if (of2022.Length > 0)
        {
            yield return ReportTable.Of(
                "CEC 2022 score: the pairs of runs won against the other algorithms, by error and then by evaluations."
                    + Scope(study, Competition.Cec2022, ProblemsOf2022, [.. of2022.Select(score => score.Algorithm)])
                    + CautionsOf2022(study, of2022),
                [.. of2022.Where(score => shown.Contains(score.Algorithm))],
                (TableEntry.Name("Algorithm"), score => StudyTables.AlgorithmName(study, score.Algorithm)),
                ("Score", score => new TableEntry(Format(score.Wins, "#,0.#"), Bold: score.Wins == of2022[0].Wins))
            );
        }
    }

    private static string Scope(StudyComparison study, string competition, int officialProblems, HashSet<int> scored)
    {
        int problems = CompetitionScores.Problems(study, competition).Length;
        string scope = $" It is relative to these {scored.Count} algorithms, on {Count(problems, "problem")}";
        scope += problems == officialProblems ? "." : $"; the competition had {officialProblems}.";
        string[] unscored = [.. study.Results.Algorithms.Where((_, a) => !scored.Contains(a)).Select(algorithm => algorithm.MarkedLabel)];
        return unscored.Length == 0 ? scope : $"{scope} Not scored, for lack of the results that it needs: {List(unscored)}.";
    }

    private static string CautionsOf2022(StudyComparison study, Score2022[] scores)
    {
        ProblemComparison[] problems = CompetitionScores.Problems(study, Competition.Cec2022);
        int[] scored = [.. scores.Select(score => score.Algorithm)];
        string cautions = "";
        if (problems.Any(problem => !CompetitionScores.IsTimed(study, problem, scored)))
        {
            cautions += " Some imported runs do not say when they solved a problem, so there equal errors tie.";
        }

        if (problems.Any(problem => scored.DistinctBy(a => problem.Cells[a].Runs + problem.Cells[a].Failed).Count() > 1))
        {
            cautions += " The numbers of runs differ, which favours the algorithms with more.";
        }

        return cautions;
    }
}
