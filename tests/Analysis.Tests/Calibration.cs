using System.Globalization;
using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;
using Xunit.Abstractions;

namespace PsoPlug.Analysis.Tests;

/// <summary>Counts the verdicts of many studies. The tests of made-up errors and of real swarms share it.</summary>
internal static class Calibration
{
    private const string Audit = "audit";

    /// <summary>How many studies to make of each shape. docs/evidence/verdicts.md gives the rates for a larger number.</summary>
    public static int StudyCount(int usual) =>
        int.TryParse(Environment.GetEnvironmentVariable("PSOPLUG_CALIBRATION_STUDIES"), CultureInfo.InvariantCulture, out int count)
            ? count
            : usual;

    /// <param name="studies">In each, all algorithms have one distribution.</param>
    /// <param name="successRate">The true rate, if it is known.</param>
    public static void AssertLevelsHold(string shape, IEnumerable<StudyResults> studies, double? successRate, ITestOutputHelper output)
    {
        ILookup<string, bool> verdicts = studies
            .AsParallel()
            .SelectMany(study => VerdictsOf(new StudyComparison(study), successRate))
            .ToLookup(each => each.Verdict, each => each.IsWrong);
        Assert.All(verdicts, verdict =>
        {
            int given = verdict.Count();
            int wrong = verdict.Count(isWrong => isWrong);
            double level = verdict.Key == Audit ? BiasAudit.Level : Contrast.Level;
            output.WriteLine($"{shape}: {verdict.Key} wrong in {100.0 * wrong / given:0.0}% of {given}");

            Assert.True(wrong <= MostWrong(given, level), $"{verdict.Key} is wrong in {wrong} of {given}.");
        });
    }

    /// <summary>A verdict that keeps its level is wrong more often than this less than once in 1,000 tries.</summary>
    public static int MostWrong(int given, double level) =>
        Enumerable.Range(0, given + 1).First(wrong => Binomial.CDF(level, given, wrong) >= 0.999);

    /// <summary>The verdict on the last algorithm.</summary>
    public static Verdict VerdictOf(StudyResults study) =>
        new StudyComparison(study).Ranking.Entries.Single(entry => entry.Algorithm == study.Algorithms.Count - 1).Verdict;

    /// <summary>The share of the studies whose headline calls the last algorithm better.</summary>
    public static double ShareOfGainsFound(string shape, IEnumerable<StudyResults> studies, ITestOutputHelper output)
    {
        static bool FindsGain(StudyResults study)
        {
            string claim = $"{study.Algorithms[^1].MarkedLabel} is better than";
            return StudyFindings.Headlines(new StudyComparison(study)).Any(line => line.Contains(claim, StringComparison.Ordinal));
        }

        bool[] found = [.. studies.AsParallel().Select(FindsGain)];
        double share = found.Average(each => each ? 1 : 0);
        output.WriteLine($"{shape}: gain found in {100 * share:0.0}% of {found.Length}");
        return share;
    }

    /// <summary>A family of tests is wrong if it finds a difference for any algorithm.</summary>
    private static IEnumerable<(string Verdict, bool IsWrong)> VerdictsOf(StudyComparison study, double? successRate)
    {
        IReadOnlyList<RankingEntry> entries = study.Ranking.Entries;
        List<(string Verdict, IEnumerable<Contrast> Tests)> families =
        [
            ("overall", entries.Select(entry => entry.Verdict?.AsContrast())),
            ("signed-rank", entries.Select(entry => entry.SignedRank)),
            ("pooled success", entries.Select(entry => entry.SuccessContrast)),
        ];

        // The problems of a block would repeat one verdict, so each block gives one.
        foreach (ProblemComparison[] block in study.Blocks)
        {
            families.Add(("problem", block[0].Contrasts));
            families.Add(("success on a problem", block[0].SuccessContrasts));
        }

        foreach ((string verdict, IEnumerable<Contrast> tests) in families.Where(family => family.Tests.Any(test => test is not null)))
        {
            yield return (verdict, tests.Any(test => test is { Mark: not Mark.Tie }));
        }

        string headline = string.Join(' ', StudyFindings.Headlines(study));
        string[] claims = ["is better than", "is worse than"];
        yield return ("headline", claims.Any(claim => headline.Contains(claim, StringComparison.Ordinal)));
        yield return ("success headline", headline.Contains("(significant,", StringComparison.Ordinal));
        yield return ("ranks against success", Warnings.Of(study).Any(line => line.StartsWith("Ranks and", StringComparison.Ordinal)));

        if (successRate is not null)
        {
            RankingEntry baseline = entries.Single(entry => entry.Algorithm == study.Baseline);
            yield return ("success interval", baseline.Success.Lower > successRate || baseline.Success.Upper < successRate);
        }

        if (study.Ranking.Friedman is { } friedman)
        {
            yield return ("Friedman", friedman.P < Contrast.Level);
            yield return ("critical difference", entries[^1].MeanRank - entries[0].MeanRank > friedman.CriticalDifference);
        }

        if (study.Audit.Count > 0)
        {
            yield return (Audit, study.Audit.Any(finding => finding.Verdict == BiasVerdict.Biased));
        }
    }
}
