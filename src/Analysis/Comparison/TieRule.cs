namespace PsoPlug.Analysis.Comparison;

/// <summary>Which outcomes count as equal: those below the floor, and those whose margins of rounding overlap.</summary>
/// <param name="Floor">Negative infinity where there is none.</param>
internal sealed record TieRule(double Floor)
{
    /// <summary>The margins of 1.2 and 1.3 touch. If that joined them, a column of rounded numbers could become one long tie.</summary>
    private const double LeastOverlap = 0.001;

    /// <summary>
    /// The outcomes in their given order, with one loss for each group of equal ones. The groups do not depend on whose runs they
    /// are, so the tests keep their levels.
    /// </summary>
    public RunOutcome[] Level(params ReadOnlySpan<RunOutcome[]> samples)
    {
        RunOutcome[] levelled = RaiseAll(samples);
        (int, double)[] lowerEnds = Array.ConvertAll(levelled, outcome => ((int)outcome.Standing, outcome.Loss - outcome.Margin));
        int[] order = [.. Enumerable.Range(0, levelled.Length)];
        Array.Sort(lowerEnds, order);
        RunOutcome? groupStart = null;
        double groupEnd = 0;
        double groupMargin = 0;
        foreach (int i in order)
        {
            RunOutcome outcome = levelled[i];
            double overlapNeeded = LeastOverlap * Math.Min(outcome.Margin, groupMargin);
            if (groupStart?.Standing != outcome.Standing || outcome.Loss - outcome.Margin + overlapNeeded > groupEnd)
            {
                groupStart = outcome;
                groupEnd = outcome.Loss;
                groupMargin = 0;
            }

            groupMargin = Math.Max(groupMargin, outcome.Margin);

            // A fine number that lies between two coarse ones must not join those either.
            if (outcome.Margin >= groupMargin / 2)
            {
                groupEnd = Math.Max(groupEnd, outcome.Loss + outcome.Margin);
            }

            levelled[i] = outcome with { Loss = groupStart.Value.Loss };
        }

        return levelled;
    }

    /// <summary>By how much the first outcome is the better: 0 if they are equal, and infinite if their standings differ.</summary>
    public double Lead(RunOutcome first, RunOutcome second)
    {
        RunOutcome[] pair = Level([first], [second]);
        int order = pair[1].CompareTo(pair[0]);
        if (order == 0)
        {
            return 0;
        }

        return first.Standing == second.Standing ? pair[1].Loss - pair[0].Loss : order * double.PositiveInfinity;
    }

    private RunOutcome[] RaiseAll(ReadOnlySpan<RunOutcome[]> samples)
    {
        int count = 0;
        foreach (RunOutcome[] sample in samples)
        {
            count += sample.Length;
        }

        var raised = new RunOutcome[count];
        int next = 0;
        foreach (RunOutcome[] sample in samples)
        {
            foreach (RunOutcome outcome in sample)
            {
                raised[next] = Raise(outcome);
                next++;
            }
        }

        return raised;
    }

    private RunOutcome Raise(RunOutcome outcome) =>
        outcome.Standing == Standing.Feasible && outcome.Loss < Floor ? outcome with { Loss = Floor } : outcome;
}
