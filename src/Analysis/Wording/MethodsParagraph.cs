using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>How this study was judged, in words that a paper can take over, with the sources of just the methods that it used.</summary>
internal sealed class MethodsParagraph
{
    private const string Vargha =
        "Vargha, A. and Delaney, H. D. (2000). A critique and improvement of the CL common language effect size statistics of McGraw "
        + "and Wong. Journal of Educational and Behavioral Statistics 25(2), 101–132.";

    private const string Brunner =
        "Brunner, E. and Munzel, U. (2000). The nonparametric Behrens–Fisher problem: asymptotic theory and a small-sample "
        + "approximation. Biometrical Journal 42(1), 17–25.";

    private const string Neubert =
        "Neubert, K. and Brunner, E. (2007). A studentized permutation test for the non-parametric Behrens–Fisher problem. "
        + "Computational Statistics & Data Analysis 51(10), 5192–5204.";

    private const string Agarwal =
        "Agarwal, R., Schwarzer, M., Castro, P. S., Courville, A. and Bellemare, M. G. (2021). Deep reinforcement learning at the "
        + "edge of the statistical precipice. Advances in Neural Information Processing Systems 34.";

    private const string Wilcoxon = "Wilcoxon, F. (1945). Individual comparisons by ranking methods. Biometrics Bulletin 1(6), 80–83.";

    private const string Holm =
        "Holm, S. (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6(2), 65–70.";

    private const string Ishibuchi =
        "Ishibuchi, H., Masuda, H., Tanigaki, Y. and Nojima, Y. (2015). Modified distance calculation in generational distance and "
        + "inverted generational distance. Evolutionary Multi-Criterion Optimization, 110–125.";

    private const string Kudela = "Kudela, J. (2023). The evolutionary computation methods no one should use. arXiv:2301.01984.";

    private const string Kononova =
        "Kononova, A. V., Corne, D. W., De Wilde, P., Shneer, V. and Caraffini, F. (2015). Structural bias in population-based "
        + "algorithms. Information Sciences 298, 468–490.";

    private readonly List<string> _sentences = [];
    private readonly SortedSet<string> _references = new(StringComparer.Ordinal);

    public MethodsParagraph(StudyComparison study)
    {
        DescribeRuns(study);
        if (study.Ranking.Entries.Any(entry => entry.Verdict is not null))
        {
            DescribeTests(study);
            DescribeVerdict(study);
        }

        if (study.Audit.Count > 0)
        {
            bool isFull = study.Drifts.Count > 0;
            string sources = isFull ? "Kudela 2023; Kononova et al. 2015" : "Kudela 2023";
            Add(
                $"To look for bias, we also tried {AuditSentences.WhatWasTried(study.Results)} ({sources}).",
                isFull ? [Kudela, Kononova] : [Kudela]
            );
        }
    }

    public string Text => string.Join(' ', _sentences);

    public IEnumerable<string> References => _references;

    private static string Range(IEnumerable<long> counts) =>
        counts.Min() == counts.Max() ? Whole(counts.Min()) : $"{Whole(counts.Min())} to {Whole(counts.Max())}";

    private void Add(string sentence, params string[] references)
    {
        _sentences.Add(sentence);
        _references.UnionWith(references);
    }

    private void DescribeRuns(StudyComparison study)
    {
        ProblemInfo[] problems = [.. study.Problems.Select(problem => problem.Info)];
        if (study.Results.Algorithms.Any(algorithm => !algorithm.IsImported))
        {
            bool countsEvaluations = problems.All(problem => problem.Evaluations is not null);
            string budget = countsEvaluations
                ? $" of up to {Range(problems.Select(problem => problem.Evaluations!.Value))} evaluations"
                : "";
            Add(
                $"We made {Range(problems.Select(problem => (long)problem.Runs))} independent runs{budget} of each algorithm on "
                    + $"{Count(problems.Length, "problem")} with PsoPlug {study.Results.ToolVersion}. All algorithms met the same instances and seeds."
            );
        }

        string[] imported = [.. study.Results.Algorithms.Where(algorithm => algorithm.IsImported).Select(algorithm => algorithm.Label)];
        if (imported.Length > 0)
        {
            Add($"The results of {List(imported)} were made elsewhere.");
        }

        string floor = study.Results.Floor > 0 ? $", and errors below {Format(study.Results.Floor, "0.###e0")} counted as equal" : "";
        if (problems.Any(problem => problem.Objectives > 1))
        {
            Add(string.Join(' ', FrontSentences.Of(study)), problems.Any(problem => problem.ReferencePoint is null) ? [Ishibuchi] : []);
        }
        else
        {
            Add($"Runs were compared by their final error, or by their best value where the optimum is unknown{floor}.");
        }

        Add("Infeasible and failed runs ranked last.");
    }

    private void DescribeTests(StudyComparison study)
    {
        HashSet<TestKind> tests =
        [
            .. study.Problems.SelectMany(problem => problem.Contrasts).OfType<Contrast>().Select(test => test.Evidence.Test),
        ];
        Add(
            "On each problem we estimated A12, the chance that a run of one algorithm beats a run of the other (Vargha and Delaney 2000).",
            Vargha
        );
        if (tests.Contains(TestKind.BrunnerMunzel) || tests.Contains(TestKind.RankSum))
        {
            Add(
                "Its test and interval are those of Brunner and Munzel (2000), with a permutation test for small, separated or mostly tied "
                    + "samples (Neubert and Brunner 2007).",
                Brunner,
                Neubert
            );
        }

        if (tests.Contains(TestKind.RankSum))
        {
            Add("The marks in the tables are from the rank-sum test (Wilcoxon 1945).", Wilcoxon);
        }

        if (tests.Contains(TestKind.SignedRank))
        {
            Add("Where values depend on the instance, runs were paired in the signed-rank test (Wilcoxon 1945).", Wilcoxon);
        }

        if (tests.Contains(TestKind.Welch) || tests.Contains(TestKind.WelchAndStudent))
        {
            Add("Against a table of means we used t tests, and took A12 to be what it would be for normal errors.");
        }
    }

    private void DescribeVerdict(StudyComparison study)
    {
        if (study.Problems.Count > 1)
        {
            Add(
                "Over the problems we report the mean of these chances, the probability of improvement of Agarwal et al. (2021), with a 95% "
                    + "t interval from the problems' variances. Problems that share random numbers counted once. Whether a gain carries over "
                    + "to other problems was tested apart, by the signed-rank test across problems (Wilcoxon 1945).",
                Agarwal,
                Wilcoxon
            );
        }

        Add(
            "Two algorithms are called equal if the interval lies within 0.44 to 0.56, or if their errors are within 1% of each other. "
                + "All tests are two-sided at the 5% level, corrected for the number of algorithms (Holm 1979).",
            Holm
        );
    }
}
