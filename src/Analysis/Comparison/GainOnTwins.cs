using PsoPlug.Analysis.Statistics;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Comparison;

/// <summary>An algorithm's chance against the baseline on the study's problems, and on one kind of their twins.</summary>
internal sealed record GainOnTwins(int Algorithm, AuditKind Kind, Chance Before, Chance After)
{
    /// <summary>In the full audit: whether it has a gain that is significantly smaller on the twins, and keeps less than half of its lead.</summary>
    public bool IsLost { get; private init; }

    public static IEnumerable<GainOnTwins> Of(
        IReadOnlyList<ProblemComparison> problems,
        ProblemComparison[][] blocks,
        int algorithms,
        int baseline
    )
    {
        GainOnTwins[] gains =
        [
            .. from kind in new[] { AuditKind.Shifted, AuditKind.Rotated }
            let twins = problems
                .Where(problem => problem.Info.AuditOf is not null && problem.Info.AuditKind == kind)
                .ToDictionary(twin => twin.Info.AuditOf!.Value)
            from algorithm in Enumerable.Range(0, algorithms)
            where algorithm != baseline
            let gain = Measure(algorithm, baseline, kind, blocks, twins)
            where gain is not null
            select gain,
        ];
        double level = BiasAudit.Level / gains.Length;
        bool isFullAudit = problems.Any(problem => problem.Info.AuditKind == AuditKind.Blind);
        return gains.Select(gain => gain with { IsLost = isFullAudit && gain.Fades(level) });
    }

    private static GainOnTwins? Measure(
        int algorithm,
        int baseline,
        AuditKind kind,
        ProblemComparison[][] blocks,
        Dictionary<int, ProblemComparison> twins
    )
    {
        (Chance Before, Chance After)[] Pairs(ProblemComparison[] block) =>
            [
                .. from problem in block
                where twins.ContainsKey(problem.Index) && !problem.Info.StartsAtCentre
                let before = problem.Test(algorithm, baseline)?.Chance
                let after = twins[problem.Index].Test(algorithm, baseline)?.Chance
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
