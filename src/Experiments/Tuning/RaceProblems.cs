using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Tuning;

/// <summary>Keeps the seeds and instances of the race apart from those that confirm its winner.</summary>
internal static class RaceProblems
{
    private const long SeedLabel = 0x72616365;

    /// <summary>Far enough that a study with more runs does not come to the race's instances.</summary>
    private const int InstanceOffset = 10_000;

    /// <summary>A source of random numbers that no run of the study has.</summary>
    public static RandomSource RandomFor(ProblemSpec problem) => new RandomSource(problem.Values.Get(ProblemKeys.Seed)).Fork(SeedLabel);

    /// <summary>Other seeds. A study that lists its instances lends them to the race; otherwise the race has its own.</summary>
    public static ProblemSpec ForRace(ProblemSpec problem)
    {
        InstanceRange instances = problem.Values.Get(ProblemKeys.Instance);
        if (instances.Last is null)
        {
            instances = instances with { First = instances.First + Math.Max(InstanceOffset, problem.Runs) };
        }

        long seed = (long)(RandomFor(problem).Uniform() * (1L << 48));
        return problem.With(ProblemKeys.Seed, seed).With(ProblemKeys.Instance, instances).With(ProblemKeys.Animate, false);
    }

    /// <summary>The study's own seeds. In place of listed instances, which the race has seen, come as many that follow them.</summary>
    public static ProblemSpec ForConfirmation(ProblemSpec problem)
    {
        InstanceRange instances = problem.Values.Get(ProblemKeys.Instance);
        if (instances.Last is not int last)
        {
            return problem;
        }

        return problem.With(ProblemKeys.Instance, new InstanceRange(last + 1, last + 1 + (last - instances.First)));
    }
}
