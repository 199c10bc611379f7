using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Comparison;

internal enum Mark
{
    Win,
    Tie,
    Loss,
}

internal enum TestKind
{
    BrunnerMunzel,
    RankSum,
    SignedRank,
    Welch,
    WelchAndStudent,
    Fisher,
    StratifiedSuccess,
    MeanChance,
}

/// <summary>A test of an algorithm against another, before any correction.</summary>
/// <param name="Side">1 if the test leans to the algorithm, −1 if to the other, or 0.</param>
internal sealed record Evidence(TestKind Test, double P, double Effect, int Side)
{
    /// <summary>Whether chance makes the effect lean to either side equally often, as the signed-rank test of effects needs.</summary>
    public bool HasEvenEffect { get; init; } = true;

    /// <summary>For a test of results on one problem: what the verdict is made from, whichever test gives the marks.</summary>
    public Chance? Chance { get; init; }
}

/// <summary>One of a family of tests that all have one algorithm in common.</summary>
/// <param name="AdjustedP">After Holm's correction for all the algorithms tested.</param>
internal sealed record Contrast(Evidence Evidence, double AdjustedP)
{
    public const double Level = 0.05;

    public double P => Evidence.P;

    /// <summary>A12, the share of pairs won, or a difference in success rate.</summary>
    public double Effect => Evidence.Effect;

    public Mark Mark
    {
        get
        {
            if (AdjustedP >= Level || Evidence.Side == 0)
            {
                return Mark.Tie;
            }

            return Evidence.Side > 0 ? Mark.Win : Mark.Loss;
        }
    }

    /// <summary>Tests each algorithm but the common one, and corrects the family. An algorithm that was not tested stays null.</summary>
    public static Contrast?[] Family(int algorithms, int common, Func<int, Evidence?> test)
    {
        Evidence?[] evidence = [.. Enumerable.Range(0, algorithms).Select(a => a == common ? null : test(a))];
        int[] tested = [.. Enumerable.Range(0, algorithms).Where(a => evidence[a] is not null)];
        double[] adjusted = Holm.Adjust(tested.Select(a => evidence[a]!.P));
        var contrasts = new Contrast?[algorithms];
        foreach ((int a, double adjustedP) in tested.Zip(adjusted))
        {
            contrasts[a] = new Contrast(evidence[a]!, adjustedP);
        }

        return contrasts;
    }
}

/// <summary>On how many problems an algorithm is significantly better than its rival, not shown to differ, and worse.</summary>
internal sealed record Tally(int Wins, int Ties, int Losses)
{
    public int Total => Wins + Ties + Losses;

    /// <summary>Null if nothing was tested.</summary>
    public static Tally? Of(IEnumerable<Contrast?> contrasts)
    {
        Mark[] marks = [.. contrasts.OfType<Contrast>().Select(contrast => contrast.Mark)];
        int Count(Mark wanted) => marks.Count(mark => mark == wanted);
        return marks.Length == 0 ? null : new Tally(Count(Mark.Win), Count(Mark.Tie), Count(Mark.Loss));
    }

    public override string ToString() => $"{Wins} / {Ties} / {Losses}";
}
