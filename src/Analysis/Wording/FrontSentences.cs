using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Fronts;
using PsoPlug.Analysis.Model;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>How the fronts of a study with several objectives were scored.</summary>
internal static class FrontSentences
{
    public static IEnumerable<string> Of(StudyComparison study)
    {
        ProblemInfo[] problems = [.. study.Results.Problems.Where(problem => problem.Objectives > 1)];
        if (problems.Length == 0)
        {
            yield break;
        }

        string sizes = string.Join(" or ", problems.Select(problem => Whole(problem.FrontSize)).Distinct());
        yield return $"Every front was thinned by crowding distance to at most {sizes} points, and then scored.";
        if (problems.Any(problem => problem.ReferencePoint is null))
        {
            yield return "Where the true front is known, a run's error is its IGD+, with each objective scaled so that the true front spans 0 "
                + $"to 1. Hypervolumes are on that scale, with the reference point at {Number(TrueFront.Reference)}.";
        }

        foreach (ProblemInfo problem in problems.Where(problem => problem.ReferencePoint is not null))
        {
            string point = string.Join(", ", problem.ReferencePoint!.Select(value => Numbers.Exact(value)));
            yield return $"On {Name(problem.Label)}, a run's value is its hypervolume against the reference point ({point}); larger is better.";
        }
    }

    /// <summary>Runs without any volume all tie, whatever their fronts.</summary>
    public static string? OnEmptyVolumes(StudyResults results, IEnumerable<CellSummary> cells)
    {
        CellSummary[] empty = [.. cells.Where(cell => results.Problems[cell.Problem].ReferencePoint is not null && cell.Best.Minimum == 0)];
        return empty.Length == 0
            ? null
            : $"Some fronts lie wholly beyond the reference point, so they tie with a hypervolume of 0: "
                + $"{List(empty.Select(cell => CellWarnings.Place(results, cell)))}. Move the reference-point outwards, or leave it out.";
    }
}
