using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Tests.Studies;

namespace PsoPlug.Analysis.Tests;

public class BiasAuditTests
{
    [Theory]
    [InlineData(0.09, 0.09, 0, 0.097, true)] // Solved only while the optimum is central.
    [InlineData(50, 50, 16, 51, true)] // Only three times worse, but the whole gain goes.
    [InlineData(60, 60, 16, 46, true)] // Still ahead, but most of the gain goes.
    [InlineData(50, 50, 1, 4, false)] // Four times worse, and still far ahead.
    [InlineData(1, 1, 1e-60, 1e-20, false)] // Solved either way.
    [InlineData(1, 1, 5, 0.01, false)] // The shift helps.
    [InlineData(1, 8, 0.7, 8, false)] // The shifted problem is harder for the baseline too.
    [InlineData(1, 1e4, 1, 1e4, true)] // A biased baseline excuses nobody.
    public void The_rule_tells_bias_from_other_changes(double baseline, double baselineShifted, double own, double ownShifted, bool biased)
    {
        double[][] medians =
        [
            [baseline, own],
            [baselineShifted, ownShifted],
        ];
        Assert.Equal(
            biased ? BiasVerdict.Biased : BiasVerdict.NotShown,
            Audit((p, a) => Scattered(1, medians[p][a], 0.1)).Audit[1].Verdict
        );
    }

    [Fact]
    public void Noise_over_many_decades_is_flagged_no_more_often_than_the_level_allows()
    {
        BiasFinding[] findings =
        [
            .. Enumerable.Range(0, 300).Select(seed => Audit((p, a) => Scattered(4 * seed + 2 * p + a, 1e-2, decades: 6)).Audit[1]),
        ];
        Assert.True(findings.Count(finding => finding.Ratio > BiasAudit.RatioLimit) > 30, "The ratio alone should often be fooled.");
        Assert.InRange(findings.Count(finding => finding.Verdict == BiasVerdict.Biased), 0, 3);
    }

    [Fact]
    public void The_ratio_is_the_geometric_mean_of_floored_medians_and_twins_are_not_ranked()
    {
        ProblemInfo[] problems = [Problem("f"), Problem("g"), Problem("f'") with { AuditOf = 0 }, Problem("g'") with { AuditOf = 1 }];
        double[][] errors =
        [
            [1, 0],
            [1, 2],
            [4, 1e-2],
            [1, 200],
        ];
        var study = new StudyComparison(Of(problems, ["a", "b"], (p, a) => Runs(Enumerable.Repeat(errors[p][a], 30))));
        Assert.Equal(Math.Sqrt(1e6 * 100), study.Audit[1].Ratio.Value, 6);
        Assert.Equal(1e4 / 2, study.Audit[1].RelativeRatio.Value, 6);
        Assert.Equal((2, new Tally(1, 0, 1)), (study.Ranking.Problems, study.Ranking.Entries.Single(entry => entry.Algorithm == 1).Tally));
    }

    [Fact]
    public void Too_few_runs_or_an_unknown_optimum_clear_nobody()
    {
        Assert.Equal(BiasVerdict.Untestable, Audit((p, _) => Scattered(1, Math.Pow(1e6, p), runs: 3)).Audit[1].Verdict);
        Assert.Equal(BiasVerdict.Untestable, Audit((_, _) => Scattered(1, 1).Select(run => run with { Error = null })).Audit[1].Verdict);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_proposed_algorithms_lead_over_each_rival_is_audited_whichever_is_the_baseline(int baseline)
    {
        // The shift takes away the lead over the second, and hardly touches that over the first.
        double[][] medians =
        [
            [1e6, 50, 16],
            [1e6, 50, 51],
        ];
        ProblemInfo[] problems = [Problem("f"), Problem("f shifted") with { AuditOf = 0 }];
        StudyResults results = Of(problems, ["weak", "strong", "mine"], (p, a) => Scattered(1, medians[p][a], 0.1));
        BiasFinding finding = new StudyComparison(results with { Baseline = baseline, Proposed = 2 }).Audit[2];
        Assert.Equal((BiasVerdict.Biased, 1), (finding.Verdict, finding.Rival));
    }

    [Fact]
    public void A_lead_that_the_shift_reverses_is_flagged_without_a_known_optimum()
    {
        StudyComparison study = Audit((p, a) =>
            Scattered(2 * p + a, p == a ? 10 : 1, 0.1).Select(run => run with { Optimum = null, Error = null })
        );
        Assert.Equal(BiasVerdict.Biased, study.Audit[1].Verdict);
    }

    [Fact]
    public void A_start_around_the_centre_accuses_nobody()
    {
        ProblemInfo[] problems = [Problem("f") with { StartsAtCentre = true }, Problem("f shifted") with { AuditOf = 0 }];
        var study = new StudyComparison(Of(problems, ["baseline", "own"], (p, _) => Scattered(1, Math.Pow(1e6, p))));
        Assert.All(study.Audit, finding => Assert.Equal(BiasVerdict.Untestable, finding.Verdict));
    }

    private static StudyComparison Audit(Func<int, int, IEnumerable<RunRecord>> runs) =>
        new(Of([Problem("f"), Problem("f shifted") with { AuditOf = 0 }], ["baseline", "own"], runs));
}
