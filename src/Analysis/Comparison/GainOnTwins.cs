using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Comparison;

/// <summary>An algorithm's chance against a rival on the study's problems, and on one kind of their twins.</summary>
internal sealed record GainOnTwins(int Algorithm, int Rival, AuditKind Kind, Chance Before, Chance After)
{
    /// <summary>Whether it has a gain that is significantly smaller on the twins, and keeps less than half of its lead.</summary>
    public bool IsLost { get; private init; }

    /// <param name="mayAccuse">Whether a gain that fades counts as lost.</param>
    public static IEnumerable<GainOnTwins> Of(
        IReadOnlyList<ProblemComparison> problems,
        ProblemComparison[][] blocks,
        (int Algorithm, int Rival)[] pairs,
        bool mayAccuse
    )
    {
        GainOnTwins[] gains =
        [
            .. from kind in new[] { AuditKind.Shifted, AuditKind.Rotated }
            let twins = problems
                .Where(problem => problem.Info.AuditOf is not null && problem.Info.AuditKind == kind)
                .ToDictionary(twin => twin.Info.AuditOf!.Value)
            from pair in pairs
            let gain = Measure(pair.Algorithm, pair.Rival, kind, blocks, twins)
            where gain is not null
            select gain,
        ];
        double level = BiasAudit.Level / gains.Length;
        return gains.Select(gain => gain with { IsLost = mayAccuse && gain.Fades(level) });
    }

    private static GainOnTwins? Measure(
        int algorithm,
        int rival,
        AuditKind kind,
        ProblemComparison[][] blocks,
        Dictionary<int, ProblemComparison> twins
    )
    {
        (Chance Before, Chance After)[] Pairs(ProblemComparison[] block) =>
            [
                .. from problem in block
                where twins.ContainsKey(problem.Index) && !problem.Info.StartsAtCentre
                let before = problem.Test(algorithm, rival)?.Chance
                let after = twins[problem.Index].Test(algorithm, rival)?.Chance
                where before is not null && after is not null
                select (before, after),
            ];

        (Chance Before, Chance After)[][] pairs = [.. blocks.Select(Pairs).Where(block => block.Length > 0)];
        if (pairs.Length == 0)
        {
            return null;
        }

        return new GainOnTwins(
            algorithm,
            rival,
            kind,
            Chance.MeanOver([.. pairs.Select(block => block.Select(pair => pair.Before).ToArray())]),
            Chance.MeanOver([.. pairs.Select(block => block.Select(pair => pair.After).ToArray())])
        );
    }

    /// <summary>A twin has its problem's seeds. Taking the two as independent overstates the variance of their difference.</summary>
    private bool Fades(double level)
    {
        double lead = Before.Value - 0.5;
        double fall = Before.Value - After.Value;
        double error = double.Hypot(Before.StandardError, After.StandardError);
        double p = TwoSided.Student(fall, error, Math.Min(Before.Freedom, After.Freedom));
        return lead > Verdict.NegligibleLead && Before.P < Contrast.Level && fall > lead / 2 && p < level;
    }
}
