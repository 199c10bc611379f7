using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>The warnings on algorithms that spent unequal evaluations, and on runs that should differ and are the same step by step.</summary>
internal sealed class EffortWarnings(StudyResults results, IReadOnlyList<CellSummary> cells)
{
    private const int FewestRepeats = 3;
    private const double EvaluationsTolerance = 0.02;

    /// <summary>By problem and then algorithm, without the audit's problems.</summary>
    private readonly CellSummary[][] _problems =
    [
        .. cells.Where(cell => results.Problems[cell.Problem].AuditOf is null).Chunk(results.Algorithms.Count),
    ];

    public IEnumerable<string> Find() => new[] { UnequalEvaluations(), SameAsAnother(), SameEveryTime() }.OfType<string>();

    private string? UnequalEvaluations()
    {
        int reference = results.Reference;
        string[] unequal =
        [
            .. from a in Enumerable.Range(0, results.Algorithms.Count)
            let ratio = _problems
                .Where(row => row[a].Idle == 0 && row[reference].Idle == 0)
                .Select(row => row[a].MeanAllowedEvaluations / row[reference].MeanAllowedEvaluations)
                .Where(double.IsFinite)
                .DefaultIfEmpty(1)
                .MaxBy(ratio => Math.Abs(ratio - 1))
            where Math.Abs(ratio - 1) > EvaluationsTolerance
            select $"{Name(results.Algorithms[a].MarkedLabel)} {Fixed(ratio)} times",
        ];
        if (unequal.Length == 0)
        {
            return null;
        }

        string label = Name(results.Algorithms[reference].Label);
        return $"Unequal evaluations, as a multiple of those of {label} on the most uneven problem: {List(unequal)}. {WhyUnequal()}";
    }

    private string WhyUnequal()
    {
        if (results.Problems.Any(problem => problem is { AuditOf: null, Evaluations: null }))
        {
            return "A budget in evaluations makes the comparison fair.";
        }

        return results.Problems.Any(problem => problem.Rechecks is not null && (problem.StopError ?? problem.StopValue) is not null)
            ? "Under noise a lucky draw meets the 'stop' and ends the run, so leave that key out."
            : "Some runs ended before their budget, and not at a target.";
    }

    /// <summary>This finds any setting that does nothing, whatever the cause.</summary>
    private string? SameAsAnother()
    {
        Dictionary<string, int> firstWith = [];
        List<string> pairs = [];
        for (int a = 0; a < results.Algorithms.Count; a++)
        {
            CellSummary[] own = Array.ConvertAll(_problems, row => row[a]);
            bool hasOwnWarning = own.All(cell => cell.UnusedParts.Length > 0);
            if (hasOwnWarning || own.Any(cell => cell.Fingerprint is null) || own.All(cell => cell.HasOneCourse))
            {
                continue;
            }

            string runs = string.Join(' ', own.Select(cell => cell.Fingerprint));
            if (!firstWith.TryAdd(runs, a))
            {
                pairs.Add($"{results.Algorithms[a].Label} as {results.Algorithms[firstWith[runs]].Label}");
            }
        }

        return pairs.Count == 0
            ? null
            : $"Some algorithms made the very same runs: {List(pairs)}. Whatever differs between them has no effect in this study.";
    }

    private string? SameEveryTime()
    {
        string[] places =
        [
            .. from row in _problems
            from cell in row
            where cell is { HasOneCourse: true, Runs: >= FewestRepeats }
            select CellWarnings.Place(results, cell),
        ];
        return places.Length == 0
            ? null
            : $"Every run is the same run: {List(places)}. The tests count it many times. Either the search ignores its seed, "
                + "or it never improves on the problem's guess.";
    }
}
