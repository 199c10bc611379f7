using PsoPlug.Engine.Problems;

namespace PsoPlug.Engine.Running;

/// <summary>Refuses an algorithm's settings that do not suit a problem's number of objectives.</summary>
internal static class ParetoCheck
{
    public static void CheckRun(Landscape landscape, Algorithm algorithm, RunOptions options)
    {
        bool usesDominance = algorithm.Search is { UsesDominance: true };
        if (landscape.ObjectiveCount == 1)
        {
            Require.That(
                algorithm.Archive is null && !usesDominance,
                "This algorithm is for several objectives, but the problem has one. Put the two kinds of problem in separate studies."
            );
            return;
        }

        string misfit = algorithm.Search is null ? "this algorithm" : "this algorithm's search";
        Require.That(
            algorithm.Search is null ? algorithm.Archive is not null : usesDominance,
            $"The problem has {landscape.ObjectiveCount} objectives, but {misfit} is for one. "
                + "Use smpso, omopso, mopso or nsga-ii, or give a plain swarm archive: crowding."
        );
        Require.That(
            algorithm.Archive is null or { Size: >= 1 and <= Algorithm.MaxArchive },
            $"An archive holds 1 to {Algorithm.MaxArchive:N0} points, but this one's size is {algorithm.Archive?.Size}."
        );
        Require.That(algorithm.Comparison is null, "A comparison needs one value for each point. With several objectives, leave it out.");
        Require.That(
            algorithm.Boundary.Confines || !algorithm.Boundary.EvaluatesOutside,
            "With this boundary, the front could have points outside the box. Choose another, such as unevaluated."
        );
        Require.That(
            options is { Success: null, Stop: null, StopAfterStagnation: null },
            "success and stop judge one best point, and a problem with several objectives has none. Leave them out."
        );
        foreach (Mutation mutation in algorithm.Mutations)
        {
            CheckMutation(mutation);
        }
    }

    private static void CheckMutation(Mutation mutation)
    {
        Require.That(
            mutation.Target is not (MutationTarget.Worst or MutationTarget.Good or MutationTarget.Fair or MutationTarget.Bad),
            "With several objectives the particles have no order, so none is worst, good, fair or bad. Choose another target, such as random."
        );
        Require.That(
            mutation is not { Target: MutationTarget.GlobalBest, Accept: Acceptance.Always },
            "The archive decides whether a mutated leader is kept. Leave accept out."
        );
    }
}
