using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

/// <summary>Adds the audit's problems to a study's: twins that are shifted or rotated, and an objective without information.</summary>
/// <param name="at">Where the study asks for the audit.</param>
internal sealed class AuditProblems(List<ProblemSpec> problems, Location at, ReadingContext context)
{
    private const double UsualShift = 0.4;
    private const double WholeShift = 1;

    private readonly int _given = problems.Count;

    public void Add(Audit audit)
    {
        if (_given == 0)
        {
            return;
        }

        if (audit == Audit.Bias)
        {
            AddShifted(UsualShift, problem => problem.Values.Get(ProblemKeys.Shift) == 0);
        }
        else
        {
            AddShifted(WholeShift, problem => problem.Values.Get(ProblemKeys.Shift) < WholeShift);

            // A rotation would change a front, and there is no one best point that could drift.
            if (problems[0].ObjectiveCount == 1)
            {
                AddRotated();
                AddBlind();
            }
        }

        if (problems.Count == _given)
        {
            context.Diagnostics.Add(
                at,
                "The bias audit compares each problem with a shifted copy, but all are shifted already. Remove their shift, or write audit: full."
            );
        }

        if (context.Diagnostics.Count == 0)
        {
            Label.MakeUnique(problems.ConvertAll(problem => problem.Label), "problems", context.Diagnostics);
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

    private void AddShifted(double shift, Func<ProblemSpec, bool> needsTwin)
    {
        foreach (int i in Enumerable.Range(0, _given).Where(i => needsTwin(problems[i])))
        {
            if (problems[i].Values.Get(ProblemKeys.Guesses).Length > 0)
            {
                context.Diagnostics.Add(
                    problems[i].Values.LocationOf(ProblemKeys.Guesses),
                    "The bias audit moves the optimum away from this guess, so every algorithm would seem biased. "
                        + "Remove the guess, or the audit."
                );
            }

            AddTwin(i, AuditKind.Shifted, "shifted", problems[i].Values.With(ProblemKeys.Shift, shift));
        }
    }

    /// <summary>Whole numbers and named variables have axes that mean something, so they are not turned.</summary>
    private void AddRotated()
    {
        for (int i = 0; i < _given; i++)
        {
            ProblemSpec problem = problems[i];
            bool hasMeaningfulAxes = problem.Variables.Length > 0 || problem.Values.Get(ProblemKeys.Integers).Length > 0;
            hasMeaningfulAxes |= problem.Values.Get(ProblemKeys.Binary);
            if (problem.Dimension > 1 && !hasMeaningfulAxes && !problem.Values.Get(ProblemKeys.Rotate))
            {
                AddTwin(i, AuditKind.Rotated, "rotated", problem.Values.With(ProblemKeys.Rotate, true));
            }
        }
    }

    /// <summary>Noise on a flat function, with the first problem's dimension, budget and runs.</summary>
    private void AddBlind()
    {
        ProblemSpec first = problems[0];
        MapNode written = new MapNode([], at)
            .Add(ProblemKeys.Function.Name, new ScalarNode("psoplug:flat", at: at))
            .Add(ProblemKeys.Dimension.Name, new ScalarNode($"{first.Dimension}", at: at));
        KeyValues values = ProblemKeys
            .All.Read(written, context)
            .With(ProblemKeys.Noise, 1)
            .With(ProblemKeys.Binary, first.Values.Get(ProblemKeys.Binary))
            .With(ProblemKeys.Seed, first.Values.Get(ProblemKeys.Seed))
            .With(ProblemKeys.Budget, first.Values.Get(ProblemKeys.Budget))
            .With(ProblemKeys.Runs, first.Runs);
        problems.Add(new ProblemSpec(new Label("(no information)", [], at), values, new AuditRole(0, AuditKind.Blind)));
    }

    private void AddTwin(int original, AuditKind kind, string suffix, KeyValues values)
    {
        Label label = problems[original].Label;
        problems.Add(new ProblemSpec(new Label($"{label.Name} ({suffix})", label.Sweeps, label.At), values, new AuditRole(original, kind)));
    }
}
