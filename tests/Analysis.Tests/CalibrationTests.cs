using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Comparison;
using Xunit.Abstractions;

namespace PsoPlug.Analysis.Tests;

/// <summary>How often each verdict is wrong where all algorithms have one distribution, and how often a real gain is found.</summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private static readonly int StudyCount = Calibration.StudyCount(usual: 800);

    private static readonly Dictionary<string, StudyShape> Shapes = new()
    {
        ["swept budgets"] = new(Functions: 1, Budgets: 8, Algorithms: 2),
        ["swept dimensions"] = new(Functions: 8, Budgets: 1, Algorithms: 2),
        ["functions and budgets"] = new(Functions: 4, Budgets: 2, Algorithms: 3),
        ["one instance"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { HidesOptima = true, HasOneInstance = true },
        ["changing instances"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { HidesOptima = true },
        ["constraints"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { HidesOptima = true, InfeasibleShare = 0.3 },
        ["mostly solved"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { SolvedShare = 0.7 },
        ["many algorithms"] = new(Functions: 3, Budgets: 1, Algorithms: 10),
        ["audit"] = new(Functions: 2, Budgets: 2, Algorithms: 3) { ShiftCost = 1 },
        ["audit, harder when shifted"] = new(Functions: 4, Budgets: 1, Algorithms: 3) { ShiftCost = 3 },
        ["five runs"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { Runs = 5 },
        ["unequal spreads"] = new(Functions: 1, Budgets: 1, Algorithms: 2) { Runs = 30, SpreadFactor = 6 },
        ["unequal spreads and runs"] = new(Functions: 4, Budgets: 1, Algorithms: 2)
        {
            Runs = 12,
            ImportedRuns = 51,
            SpreadFactor = 0.2,
        },
        ["imported runs"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { ImportedRuns = 51 },
        ["imported table"] = new(Functions: 6, Budgets: 1, Algorithms: 2) { ImportedRuns = 20, ImportsTable = true },
        ["imported table of more runs"] = new(Functions: 12, Budgets: 1, Algorithms: 2) { ImportedRuns = 51, ImportsTable = true },
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void No_verdict_errs_more_often_than_its_level(string shape) =>
        Calibration.AssertLevelsHold(shape, Enumerable.Range(0, StudyCount).Select(Shapes[shape].Draw), StudyShape.SuccessRate, output);

    [Theory]
    [MemberData(nameof(ShapeNames))]
    public void A_gain_of_one_deviation_is_found(string shape)
    {
        StudyShape planted = Shapes[shape] with { Gain = Math.Max(1, Shapes[shape].SpreadFactor) };
        double found = Calibration.ShareOfGainsFound(shape, Enumerable.Range(0, StudyCount / 20).Select(planted.Draw), output);

        // With one block, 20 runs against 20 give the test a power of about 85%.
        Assert.InRange(found, planted.Functions == 1 ? 0.7 : 0.9, 1);
    }

    [Fact]
    public void A_true_rate_of_ten_per_cent_would_fail_the_check() =>
        Assert.InRange(Binomial.CDF(0.10, StudyCount, Calibration.MostWrong(StudyCount, Contrast.Level)), 0, 0.02);

    [Theory]
    [InlineData(1, 30, 0.5, 1)]
    [InlineData(1, 30, 2, 1)]
    [InlineData(1, 30, 1, 4)]
    [InlineData(6, 20, 0.5, 1)]
    [InlineData(6, 20, 2.5, 3)]
    public void The_interval_covers_the_true_chance(int functions, int runs, double gain, double spread)
    {
        StudyShape shape = new(functions, Budgets: 1, Algorithms: 2)
        {
            Runs = runs,
            ImportedRuns = runs,
            Gain = gain,
            SpreadFactor = spread,
        };
        int missed = CountVerdicts(shape, verdict => verdict.Chance.Low > shape.TrueChance || verdict.Chance.High < shape.TrueChance);
        output.WriteLine(
            $"{functions} × {runs} runs, chance {shape.TrueChance:0.00}: interval missed in {100.0 * missed / StudyCount:0.0}%"
        );
        Assert.InRange(missed, 0, Calibration.MostWrong(StudyCount, Contrast.Level));
    }

    /// <summary>A gain of 0.2135 deviations gives a chance of 0.56, at the edge of the negligible band.</summary>
    [Theory]
    [InlineData(12, 30, 0)]
    [InlineData(1, 5, 0)]
    [InlineData(1, 30, 0.7)]
    public void A_gain_that_is_not_negligible_is_seldom_called_equal(int functions, int runs, double solvedShare)
    {
        // Where most runs are solved, the medians agree although the chance is 0.6.
        double gain = solvedShare > 0 ? 0.8 : 0.2135;
        StudyShape shape = new(functions, Budgets: 1, Algorithms: 2)
        {
            Runs = runs,
            Gain = gain,
            SolvedShare = solvedShare,
        };
        int equal = CountVerdicts(shape, verdict => verdict.Word == VerdictWord.Equal);
        output.WriteLine($"{functions} × {runs} runs, {solvedShare} solved: falsely equal in {100.0 * equal / StudyCount:0.0}%");
        Assert.InRange(equal, 0, Calibration.MostWrong(StudyCount, Contrast.Level));
    }

    private static int CountVerdicts(StudyShape shape, Func<Verdict, bool> holds) =>
        Enumerable.Range(0, StudyCount).AsParallel().Count(seed => holds(Calibration.VerdictOf(shape.Draw(seed))));
}
