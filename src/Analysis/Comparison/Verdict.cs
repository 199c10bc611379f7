using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

internal enum VerdictWord
{
    Better,
    Worse,
    Equal,
    Undecided,
}

/// <summary>The answer to whether one algorithm is better than another on the study's problems.</summary>
/// <param name="AdjustedP">After Holm's correction for all the verdicts of the study.</param>
/// <param name="Family">How many verdicts that is.</param>
internal sealed record Verdict(int Subject, int Rival, Chance Chance, double AdjustedP, int Family, ErrorRatio? Ratio)
{
    /// <summary>Vargha and Delaney (2000) call a chance from 0.44 to 0.56 negligible.</summary>
    public const double NegligibleLead = 0.06;

    public VerdictWord Word
    {
        get
        {
            if ((Chance.Low >= 0.5 - NegligibleLead && Chance.High <= 0.5 + NegligibleLead) || Ratio is { IsNegligible: true })
            {
                return VerdictWord.Equal;
            }

            if (AdjustedP >= Contrast.Level || (Chance.Low <= 0.5 && Chance.High >= 0.5) || ChanceOfTheRest is not null)
            {
                return VerdictWord.Undecided;
            }

            return Chance.Value > 0.5 ? VerdictWord.Better : VerdictWord.Worse;
        }
    }

    /// <summary>
    /// Where a significant lead comes from one block of three or more, and the others together lean the other way: their chance. Such
    /// a lead is a finding about that block, and more runs would not make it one about the study's problems.
    /// </summary>
    public double? ChanceOfTheRest { get; init; }

    /// <summary>The answer at a tenth of the budget, where the runs tell it.</summary>
    public Verdict? Early { get; init; }

    /// <summary>False if one side is imported, and so has no more runs, or if both made the very same runs.</summary>
    public bool CanUseMoreRuns { get; init; } = true;

    /// <summary>About how many runs a new study needs to decide four times in five, if the chance is what it seems to be.</summary>
    public double? RunsToDecide
    {
        get
        {
            if (Word != VerdictWord.Undecided || ChanceOfTheRest is not null || !CanUseMoreRuns)
            {
                return null;
            }

            double power = Normal.InvCDF(0, 1, 0.8);
            double lead = Math.Abs(Chance.Value - 0.5);
            double toDiffer = (Normal.InvCDF(0, 1, 1 - (Contrast.Level / Family / 2)) + power) / lead;
            double toBeEqual = (Normal.InvCDF(0, 1, 1 - (Contrast.Level / 2)) + power) / Math.Max(0, NegligibleLead - lead);
            double runs = Chance.Runs * Math.Max(1.5, Math.Pow(Chance.StandardError * Math.Min(toDiffer, toBeEqual), 2));
            double unit = Math.Pow(10, Math.Max(1, Math.Floor(Math.Log10(runs))));
            return unit * Math.Ceiling(runs / unit);
        }
    }

    /// <summary>In the form of the other tests.</summary>
    public Contrast AsContrast()
    {
        int side = Word is VerdictWord.Better or VerdictWord.Worse ? Math.Sign(Chance.Value - 0.5) : 0;
        return new Contrast(new Evidence(TestKind.MeanChance, Chance.P, Chance.Value - 0.5, side), AdjustedP);
    }

    /// <summary>For each algorithm, the verdict on its <see cref="StudyResults.PairOf"/>; null where nothing could be tested.</summary>
    public static Verdict?[] Of(StudyResults results, ProblemComparison[][] blocks)
    {
        Verdict?[] verdicts = FromChances(results, blocks, (problem, a) => problem.Contrasts[a]);
        Verdict?[] early = FromChances(results, blocks, (problem, a) => problem.EarlyContrasts?[a]);
        for (int a = 0; a < verdicts.Length; a++)
        {
            if (verdicts[a] is { } verdict)
            {
                ProblemComparison[][] tested = Tested(blocks, problem => problem.Contrasts[a]);
                bool coversAll = tested.All(block => block.All(problem => problem.EarlyContrasts?[a] is not null));
                verdicts[a] = verdict with
                {
                    Ratio = ErrorRatio.Of(tested, verdict.Subject, verdict.Rival),
                    Early = coversAll ? early[a] : null,
                    CanUseMoreRuns = tested.Any(block => block.Any(verdict.HasOwnDistinctRuns)),
                };
            }
        }

        return verdicts;
    }

    private static Verdict?[] FromChances(StudyResults results, ProblemComparison[][] blocks, Func<ProblemComparison, int, Contrast?> test)
    {
        Dictionary<int, Chance> chances = [];
        Dictionary<int, double?> ofTheRest = [];
        for (int a = 0; a < results.Algorithms.Count; a++)
        {
            if (Tested(blocks, problem => test(problem, a)) is { Length: > 0 } tested)
            {
                Chance[][] byBlock = [.. tested.Select(block => block.Select(problem => test(problem, a)!.Evidence.Chance!).ToArray())];
                chances[a] = Chance.MeanOver(byBlock);
                ofTheRest[a] = FindContraryRest(byBlock, chances[a]);
            }
        }

        var verdicts = new Verdict?[results.Algorithms.Count];
        foreach ((int a, double adjustedP) in chances.Keys.Zip(Holm.Adjust(chances.Values.Select(chance => chance.P))))
        {
            (int subject, int rival) = results.PairOf(a);
            verdicts[a] = new Verdict(subject, rival, chances[a], adjustedP, chances.Count, Ratio: null) { ChanceOfTheRest = ofTheRest[a] };
        }

        return verdicts;
    }

    private static double? FindContraryRest(Chance[][] blocks, Chance overall)
    {
        if (blocks.Length < 3 || overall.P >= Contrast.Level)
        {
            return null;
        }

        int side = Math.Sign(overall.Value - 0.5);
        double rest = blocks.Select(block => block.Average(chance => chance.Value)).OrderBy(value => side * value).SkipLast(1).Average();
        return Math.Sign(rest - 0.5) == -side ? rest : null;
    }

    private static ProblemComparison[][] Tested(ProblemComparison[][] blocks, Func<ProblemComparison, Contrast?> test) =>
        [.. blocks.Select(block => block.Where(problem => test(problem) is not null).ToArray()).Where(block => block.Length > 0)];

    private bool HasOwnDistinctRuns(ProblemComparison problem) =>
        problem.Cells[Subject].Fingerprint is int own && problem.Cells[Rival].Fingerprint is int other && own != other;
}
