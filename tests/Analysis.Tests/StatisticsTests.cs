using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Tests;

public class StatisticsTests
{
    private const double Infinity = double.PositiveInfinity;

    private readonly Random _random = new(1);

    [SkippableFact]
    public void Descriptions_agree_with_NumPy() =>
        Python.AssertAgrees(
            [
                [
                    [3],
                ],
                [
                    [1, 2],
                ],
                [
                    [2, 2, 2],
                ],
                [Smooth(7)],
                [Smooth(30)],
                [Tied(31)],
                [
                    [1e9 + 1, 1e9 + 2, 1e9 + 4],
                ],
                [
                    [1, 2, 3, 4, 5, 6, 7, 8, Infinity],
                ],
            ],
            "np.mean(s[0]), np.std(s[0], ddof=1), min(s[0]), *np.quantile(s[0], [.25, .5, .75]), max(s[0])",
            s =>
            {
                Description d = Description.Of([.. s[0]]);
                return [d.Mean, d.Deviation, d.Minimum, d.LowerQuartile, d.Median, d.UpperQuartile, d.Maximum];
            }
        );

    [Theory]
    [InlineData(1e-200)]
    [InlineData(5e307)]
    public void Extreme_values_keep_their_mean_and_deviation(double unit)
    {
        Description sample = Description.Of([unit, 2 * unit, 3 * unit]);
        Assert.Equal(2, sample.Mean / unit, 12);
        Assert.Equal(1, sample.Deviation / unit, 12);
    }

    [Fact]
    public void Quartiles_next_to_infinite_values_are_numbers()
    {
        Description sample = Description.Of([1, 2, 3, Infinity, Infinity]);
        Assert.Equal((2, 3, Infinity), (sample.LowerQuartile, sample.Median, sample.UpperQuartile));
    }

    [SkippableFact]
    public void Wilson_intervals_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [0, 1],
                ],
                [
                    [1, 1],
                ],
                [
                    [0, 30],
                ],
                [
                    [30, 30],
                ],
                [
                    [7, 30],
                ],
                [
                    [31, 1200],
                ],
            ],
            "stats.binomtest(int(s[0][0]), int(s[0][1])).proportion_ci(method='wilson')",
            s => [Share(s[0]).Lower, Share(s[0]).Upper]
        );

    [SkippableFact]
    public void Fisher_tests_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [0, 1],
                    [1, 1],
                ],
                [
                    [0, 9],
                    [0, 9],
                ],
                [
                    [9, 9],
                    [9, 9],
                ],
                [
                    [3, 10],
                    [7, 10],
                ],
                [
                    [2, 30],
                    [11, 17],
                ],
                [
                    [31, 1200],
                    [353, 1200],
                ],
                [
                    [5, 10],
                    [5, 10],
                ],
            ],
            "stats.fisher_exact([[k, n - k] for k, n in s])[1],",
            s => [FisherExact.P(Share(s[0]), Share(s[1]))]
        );

    [SkippableFact]
    public void Rank_sum_tests_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [1],
                    [2],
                ],
                [
                    [1, 2, 3],
                    [4, 5, 6],
                ],
                [Smooth(8), Smooth(8, 0.5)],
                [Smooth(30), Smooth(5, 0.3)],
                [Smooth(9), Smooth(9)],
                [Smooth(30), Smooth(30, 0.2)],
                [Smooth(100), Smooth(100, 2)],
                [Tied(60), Tied(55)],
                [Tied(3), Tied(100)],
                [new double[20], new double[20]],
                [
                    [.. Smooth(20), Infinity, Infinity],
                    [.. Smooth(20), Infinity],
                ],
                [
                    [.. Smooth(20), -Infinity],
                    Smooth(20),
                ],
            ],
            "stats.mannwhitneyu(*s).pvalue, stats.mannwhitneyu(s[1], s[0]).statistic / len(s[0]) / len(s[1])",
            s => [RankSum.Test(s[0], s[1]).P, RankSum.Test(s[0], s[1]).A12]
        );

    [SkippableFact]
    public void Tiny_tied_samples_get_SciPys_permutation_p() =>
        Python.AssertAgrees(
            [
                [
                    [0, 0, 0],
                    [1, 1, 1],
                ],
                [
                    [1, 1],
                    [1, 1],
                ],
                [Tied(5), Tied(7)],
                [
                    [0, 0, 0, 0, 1],
                    [1, 2, Infinity, Infinity],
                ],
            ],
            "stats.permutation_test(s, lambda a, b: stats.mannwhitneyu(a, b, method='asymptotic').statistic, n_resamples=np.inf).pvalue,",
            s => [RankSum.Test(s[0], s[1]).P]
        );

    [SkippableFact]
    public void Signed_rank_tests_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [1, 2],
                ],
                [Smooth(6, 1)],
                [Smooth(12, -0.3)],
                [Smooth(50, -0.4)],
                [Smooth(51, -0.4)],
                [
                    [.. Tied(90).Select(value => value - 1)],
                ],
                [
                    [-1, 2, 3, Infinity],
                ],
            ],
            "stats.wilcoxon(s[0]).pvalue,",
            s => [SignedRank.P(s[0])]
        );

    [SkippableFact]
    public void Tied_differences_get_SciPys_permutation_p() =>
        Python.AssertAgrees(
            [
                [
                    [0.5, 0.5, 0.5, 0.5, 0.5, 0.5],
                ],
                [
                    [1, -1, 2, 2, 0, 3, 3, -2, 3],
                ],
            ],
            "stats.permutation_test([s[0][s[0] != 0]], lambda d: stats.rankdata(abs(d))[d > 0].sum(), permutation_type='samples').pvalue,",
            s => [SignedRank.P(s[0])]
        );

    [SkippableFact]
    public void Friedman_tests_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [1, 2, 3, 4, 5],
                    [1, 2, 3, 4, Infinity],
                ],
                [.. Enumerable.Range(0, 31).Select(_ => Smooth(3))],
                [.. Enumerable.Range(0, 12).Select(_ => Tied(26))],
                [Smooth(500), Smooth(500)],
            ],
            "*stats.friedmanchisquare(*np.transpose(s)),"
                + " stats.studentized_range.ppf(.95, (k := len(s[0])), np.inf) * np.sqrt(k * (k + 1) / 12 / len(s))",
            s =>
            {
                Friedman test = Friedman.Test([.. s.Select(block => Ranks.Of<double>(block))]);
                return [test.ChiSquare, test.P, test.CriticalDifference];
            },
            tolerance: 1e-7
        );

    [Fact]
    public void Friedmans_test_is_exact_for_few_algorithms()
    {
        static double P(params double[][] blocks) => Friedman.Test([.. blocks.Select(block => Ranks.Of<double>(block))]).P;

        // Blocks agree wholly if each after the first repeats its order.
        Assert.Equal(1.0 / 36, P([1, 2, 3], [1, 2, 3], [1, 2, 3], [5, 5, 5]), 12);
        Assert.Equal(1.0 / 24, P([1, 2, 3, 4], [1, 2, 3, 4]), 12);
        Assert.Equal(1.0 / 9, P([0, 1, 1], [0, 1, 1], [0, 1, 1]), 12);
        Assert.Equal(Math.Pow(6, -29), P([.. Enumerable.Repeat<double[]>([1, 2, 3], 30)]), Math.Pow(6, -40));

        // A χ² of 6, which the approximation calls significant. Of the 1,296 orders, 90 are as extreme.
        Assert.Equal(90.0 / 1296, P([1, 2, 3], [1, 2, 3], [1, 3, 2], [1, 3, 2]), 12);
    }

    [Fact]
    public void The_rank_sum_test_is_exact_where_most_runs_tie()
    {
        double[] solved = new double[30];
        double[] fourUnsolved = [.. new double[26], 1, 2, 3, 4];
        Assert.Equal(2 * (30.0 * 29 * 28 * 27) / (60.0 * 59 * 58 * 57), RankSum.Test(solved, fourUnsolved).P, 10);

        // With two values it is Fisher's test.
        static double[] Failing(int runs) => [.. Enumerable.Range(0, 40).Select(run => run < runs ? 1.0 : 0)];
        Assert.Equal(FisherExact.P(new(12, 40), new(21, 40)), RankSum.Test(Failing(12), Failing(21)).P, 10);
    }

    [SkippableFact]
    public void T_tests_agree_with_SciPy() =>
        Python.AssertAgrees(
            [
                [
                    [3.1, 1.2, 51],
                    [2.4, 2.9, 25],
                ],
                [
                    [0, 0, 30],
                    [0.3, 1.1, 30],
                ],
                [
                    [900, 4, 2],
                    [100, 50, 3],
                ],
            ],
            "[stats.ttest_ind_from_stats(*s[0], *s[1], equal_var=pooled).pvalue for pooled in (False, True)]",
            s => [TTest.Welch(MomentsOf(s[0]), MomentsOf(s[1])), TTest.Student(MomentsOf(s[0]), MomentsOf(s[1]))]
        );

    [Fact]
    public void The_stratified_test_of_successes_is_Mantel_and_Haenszels()
    {
        static double[] Trials(int successes, int trials) => [.. Enumerable.Range(0, trials).Select(i => i < successes ? 1.0 : 0)];
        var test = new StratifiedTest();
        test.AddStratum(Trials(8, 10), Trials(2, 10));
        test.AddStratum(Trials(3, 5), Trials(1, 15));
        double variance = 10.0 * 10 * 10 * 10 / (20 * 20 * 19) + 5.0 * 15 * 4 * 16 / (20 * 20 * 19);
        Assert.Equal(5, test.Excess, 12);
        Assert.Equal(TwoSided.Normal(4.5, variance), test.P, 12);
    }

    [SkippableFact]
    public void Brunner_and_Munzels_test_agrees_with_SciPy() =>
        Python.AssertAgrees(
            [[Smooth(30), Smooth(30, 0.2)], [Smooth(12), Smooth(51, -0.3)], [Tied(40), Tied(25)], [Smooth(100), Smooth(10, 0.5)]],
            "stats.brunnermunzel(s[0], s[1]).pvalue, stats.mannwhitneyu(s[1], s[0]).statistic / len(s[0]) / len(s[1])",
            s => [BrunnerMunzelOf(s[0], s[1]).P, BrunnerMunzelOf(s[0], s[1]).Value]
        );

    [SkippableFact]
    public void Its_permutation_form_agrees_with_SciPy() =>
        Python.AssertAgrees(
            [[Smooth(5), Smooth(6, 0.3)], [Smooth(4), Smooth(4, 2)], [Tied(6), Tied(7)]],
            """[stats.permutation_test(s, lambda a, b: min(1e9, abs(np.nan_to_num(stats.brunnermunzel(a, b, distribution="normal")[0], """
                + """nan=0, posinf=1e9, neginf=1e9))).__round__(9), vectorized=False, n_resamples=np.inf, alternative="greater").pvalue]""",
            s => [BrunnerMunzelOf(s[0], s[1]).P]
        );

    [Fact]
    public void Separated_or_mostly_tied_samples_get_exact_p_values()
    {
        double[] Solved(int unsolved) => [.. Enumerable.Range(0, 30).Select(i => i < unsolved ? 1.0 : 0)];
        Assert.Equal(2 / 118264581564861424.0, BrunnerMunzelOf(Smooth(30), Smooth(30, 2)).P, 1e-26);

        // All four unsolved runs on one side: 2 · C(30, 4) / C(60, 4).
        Assert.Equal(2 * 27405 / 487635.0, BrunnerMunzelOf(Solved(0), Solved(4)).P, 12);
    }

    [Fact]
    public void Samples_that_are_all_equal_show_no_difference()
    {
        Assert.Equal(1, SignedRank.P([0, 0, 0]));
        Friedman test = Friedman.Test([Ranks.Of<double>([4, 4, 4]), Ranks.Of<double>([7, 7, 7])]);
        Assert.Equal((0, 1), (test.ChiSquare, test.P));
    }

    [Fact]
    public void Holm_multiplies_by_the_tests_left_and_keeps_the_order() =>
        Assert.Equal([0.375, 0.125, 1, 0.375, 1], Holm.Adjust([0.1, 0.025, 0.75, 0.09375, 0.625]));

    private static Chance BrunnerMunzelOf(double[] first, double[] second) =>
        BrunnerMunzel.Test(Ranks.Of<double>([.. first, .. second]), first.Length);

    private static Moments MomentsOf(double[] row) => new(row[0], row[1], (int)row[2]);

    private static Proportion Share(double[] counts) => new((int)counts[0], (int)counts[1]);

    private double[] Smooth(int count, double offset = 0) => [.. Enumerable.Range(0, count).Select(_ => _random.NextDouble() + offset)];

    private double[] Tied(int count) => [.. Enumerable.Range(0, count).Select(_ => (double)_random.Next(4))];
}
