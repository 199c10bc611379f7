using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Studies;

/// <summary>The problems that the bias audit adds: a copy of each unshifted one, with its optimum moved.</summary>
internal static class ShiftedTwins
{
    private const double Shift = 0.4;

    public static void AddTo(List<ProblemSpec> problems, Location audit, Diagnostics diagnostics)
    {
        int given = problems.Count;
        for (int i = 0; i < given; i++)
        {
            ProblemSpec problem = problems[i];
            if (problem.Values.Get(ProblemKeys.Shift) > 0)
            {
                continue;
            }

            if (problem.Values.Get(ProblemKeys.Guesses).Length > 0)
            {
                diagnostics.Add(
                    problem.Values.LocationOf(ProblemKeys.Guesses),
                    "The bias audit moves the optimum away from this guess, so every algorithm would seem biased. "
                        + "Remove the guess, or the audit."
                );
            }

            var label = new Label($"{problem.Label.Name} (shifted)", problem.Label.Sweeps, problem.Label.At);
            problems.Add(new ProblemSpec(label, problem.Values.With(ProblemKeys.Shift, Shift), auditOf: i));
        }

        if (given > 0 && problems.Count == given)
        {
            diagnostics.Add(
                audit,
                "The bias audit compares each problem with a shifted copy, but all are shifted already. Remove their shift, or the audit."
            );
        }

        if (diagnostics.Count == 0)
        {
            Label.MakeUnique(problems.ConvertAll(problem => problem.Label), "problems", diagnostics);
        }
    }

    /// <summary>Such a start makes every algorithm seem biased. A function's own bounds are taken to lie around 0.</summary>
    public static bool StartsAtCentre(ProblemSpec problem)
    {
        if (problem.Values.Get(ProblemKeys.Start) is not { } start)
        {
            return false;
        }

        WrittenBounds? bounds = problem.Values.Get(ProblemKeys.Bounds);
        bool HoldsCentre(int d)
        {
            double centre = bounds is null ? 0 : (bounds.RangeOf(d).Lower + bounds.RangeOf(d).Upper) / 2;
            return start.RangeOf(d).Lower <= centre && centre <= start.RangeOf(d).Upper;
        }

        IEnumerable<int> coordinates = Enumerable.Range(0, problem.Dimension);
        return coordinates.All(HoldsCentre) && coordinates.Any(d => start.RangeOf(d) != bounds?.RangeOf(d));
    }
}
