using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Problems;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>What the audit tried, and what it found.</summary>
internal static class AuditSentences
{
    private const int MostFlags = 8;

    public static IEnumerable<string> Of(StudyComparison study)
    {
        if (study.Audit.Count == 0)
        {
            return [];
        }

        BiasFinding[] biased = [.. study.Audit.Where(finding => finding.Verdict == BiasVerdict.Biased)];
        string? more =
            biased.Length > MostFlags
                ? $"Bias audit: also biased are {List(biased.Skip(MostFlags).Select(finding => study.Label(finding.Algorithm)))}."
                : null;
        int cleared = study.Audit.Count(finding => finding.Verdict == BiasVerdict.NotShown);
        string clearance = biased.Length == 0 && cleared > 0 ? $" No bias was shown in the {Count(cleared, "algorithm")} tested." : "";
        bool isFull = study.Results.Problems.Any(problem => problem.AuditKind == AuditKind.Blind);
        string untried =
            isFull || study.Results.Problems[0].Objectives > 1 ? "" : " 'audit: full' moves it further, and also rotates the problems.";
        string?[] lines =
        [
            .. biased.Take(MostFlags).Select(finding => OnFlag(study, finding)),
            more,
            $"Bias audit: it tried {WhatWasTried(study.Results)}.{clearance}{untried}",
            OnCollapses(study),
            OnDrifts(study),
        ];
        return lines.OfType<string>();
    }

    public static string Floored(double error) => error <= BiasAudit.ErrorFloor ? "≤1e-8" : Number(error);

    public static string WhatWasTried(StudyResults results)
    {
        ILookup<AuditKind, ProblemInfo> added = results
            .Problems.Where(problem => problem.AuditOf is not null)
            .ToLookup(problem => problem.AuditKind);
        List<string> tried = [];
        if (added[AuditKind.Shifted].FirstOrDefault() is { } shifted)
        {
            tried.Add(
                shifted.Shift >= 1
                    ? "the optimum anywhere in the box"
                    : $"the optimum moved by up to {Number(shifted.Shift)} of the half-width"
            );
        }

        if (added.Contains(AuditKind.Rotated))
        {
            tried.Add("a rotation");
        }

        if (!added.Contains(AuditKind.Blind))
        {
            return tried[0];
        }

        return string.Concat(tried.Select(each => $"{each}, ")) + (tried.Count > 0 ? "and " : "") + "an objective without information";
    }

    public static string Direction(DriftDirection direction) =>
        direction switch
        {
            DriftDirection.Centre => "to the centre",
            DriftDirection.Walls => "to the walls",
            DriftDirection.Lower => "to the lower bounds",
            DriftDirection.Upper => "to the upper bounds",
            _ => "none shown",
        };

    private static string OnFlag(StudyComparison study, BiasFinding finding)
    {
        string text = $"Bias audit: {Name(study.Label(finding.Algorithm))} is biased.";
        if (finding.SuffersFromShift)
        {
            ShiftEffect worst = finding.Effects.Where(effect => effect.Degraded).MaxBy(effect => effect.Ratio)!;
            int lost = finding.Effects.Count(effect => effect.LosesAdvantage);
            string effect =
                finding.Ratio > 1
                    ? $"multiplies its error by {Number(finding.Ratio)} (on {Collapse(study, worst)})"
                    : $"raises its error on {Collapse(study, worst)}";
            text +=
                $" Moving the optimum {effect}"
                + (lost > 0 ? $", and its lead over {Name(study.Label(finding.Rival))} fades on {Count(lost, "problem")}." : ".");
        }

        foreach (GainOnTwins gain in finding.Gains.Where(gain => gain.IsLost).DistinctBy(gain => gain.Kind))
        {
            string change = gain.Kind == AuditKind.Rotated ? "the problems are rotated" : "the optimum is moved";
            text +=
                $" When {change}, its chance against {Name(study.Label(gain.Rival))} falls from {Fixed(gain.Before.Value)}"
                + $" to {Fixed(gain.After.Value)}.";
        }

        return text;
    }

    /// <summary>One problem does not make a bias, as the mean ratio hides it, but a reader wants to know of it.</summary>
    private static string? OnCollapses(StudyComparison study)
    {
        string[] collapses =
        [
            .. from finding in study.Audit
            where !finding.SuffersFromShift
            from effect in finding.Effects
            where effect.Degraded && effect.Ratio > BiasAudit.RatioLimit
            orderby effect.Ratio descending
            select $"{study.Label(finding.Algorithm)} on {Collapse(study, effect)}",
        ];
        return collapses.Length == 0 ? null : $"Bias audit: with the optimum moved, results collapse for {List(collapses)}.";
    }

    private static string Collapse(StudyComparison study, ShiftEffect effect) =>
        $"{Name(study.Results.Problems[effect.Problem].Label)}, from {Floored(effect.Unshifted)} to {Number(effect.Shifted)}";

    private static string? OnDrifts(StudyComparison study)
    {
        string[] drifts =
        [
            .. study
                .Drifts.Where(drift => drift.Direction != DriftDirection.NoneShown)
                .Select(drift => $"{study.Label(drift.Algorithm)} {Direction(drift.Direction)}"),
        ];
        return drifts.Length == 0 ? null : $"Bias audit: without information, these drift by themselves: {List(drifts)}.";
    }
}
