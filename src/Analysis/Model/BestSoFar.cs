namespace PsoPlug.Analysis.Model;

/// <summary>A run's best value as a step function of its evaluations. It never credits a value before the run had it.</summary>
internal static class BestSoFar
{
    /// <summary>Whether the steps fall exactly where each standard target was reached. A trace alone may be late by one sample.</summary>
    public static bool IsExact(RunRecord run) => run.Milestones is not null;

    /// <summary>Every sample and milestone that has a value, in rising order.</summary>
    public static Milestone[] Known(RunRecord run)
    {
        if (run.Failure is not null)
        {
            return [];
        }

        Milestone[] milestones = run.Milestones ?? [];
        var known = new List<Milestone>(run.Trace.Length + milestones.Length);
        void Add(Milestone point)
        {
            if (!double.IsNaN(point.Best) && (known.Count == 0 || known[^1].Evaluations < point.Evaluations))
            {
                known.Add(point);
            }
        }

        int next = 0;
        foreach (TraceSample sample in run.Trace)
        {
            for (; next < milestones.Length && milestones[next].Evaluations < sample.Evaluations; next++)
            {
                Add(milestones[next]);
            }

            Add(new Milestone(sample.Evaluations, sample.Best));
        }

        for (; next < milestones.Length; next++)
        {
            Add(milestones[next]);
        }

        return [.. known];
    }

    /// <summary>The known improvements and the last evaluation, in rising order. None for a run that failed or has no history.</summary>
    public static Milestone[] Of(RunRecord run)
    {
        Milestone[] known = Known(run);
        int count = 0;
        for (int i = 0; i < known.Length; i++)
        {
            if (i == 0 || i == known.Length - 1 || known[i].Best != known[count - 1].Best)
            {
                known[count] = known[i];
                count++;
            }
        }

        return known[..count];
    }

    /// <summary>The best value after so many evaluations; NaN before the first step.</summary>
    public static double At(Milestone[] steps, long evaluations)
    {
        int last = Array.FindLastIndex(steps, step => step.Evaluations <= evaluations);
        return last < 0 ? double.NaN : steps[last].Best;
    }

    /// <summary>The evaluations after which the run's error was first at most the target; null if it never was.</summary>
    public static long? FirstPassage(ProblemInfo problem, RunRecord run, Milestone[] steps, double target)
    {
        foreach (Milestone step in steps)
        {
            if (Traces.Error(problem, run, step.Best) <= target)
            {
                return step.Evaluations;
            }
        }

        return null;
    }
}
