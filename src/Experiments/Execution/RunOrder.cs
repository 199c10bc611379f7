using PsoPlug.Studies;

namespace PsoPlug.Experiments.Execution;

/// <summary>The order in which runs start. It changes no result.</summary>
internal static class RunOrder
{
    /// <summary>One run of each algorithm on each problem goes first, so that faults and real costs show early.</summary>
    public static List<RunId> OneOfEachFirst(Study study, List<RunId> pending)
    {
        bool[]?[] seen = new bool[study.Problems.Count][];
        List<RunId> first = [];
        List<RunId> rest = [];
        foreach (RunId run in pending)
        {
            bool[] algorithms = seen[run.Problem] ??= new bool[study.Algorithms.Count];
            List<RunId> group = algorithms[run.Algorithm] ? rest : first;
            group.Add(run);
            algorithms[run.Algorithm] = true;
        }

        first.AddRange(rest);
        return first;
    }

    /// <summary>So that a component that kills the process does not keep the other cells from finishing.</summary>
    /// <param name="suspects">The runs that were under way at a crash, as <see cref="Study.Describe"/> names them.</param>
    public static List<RunId> SuspectsLast(Study study, List<RunId> pending, string[] suspects)
    {
        List<bool> algorithms = study.Algorithms.ConvertAll(algorithm =>
            suspects.Any(suspect => suspect.Contains($" / {algorithm.Label.Text} / ", StringComparison.Ordinal))
        );
        List<bool> problems = study.Problems.ConvertAll(problem =>
            suspects.Any(suspect => suspect.StartsWith($"{problem.Label.Text} / ", StringComparison.Ordinal))
        );
        return [.. pending.OrderBy(run => algorithms[run.Algorithm]).ThenBy(run => problems[run.Problem])];
    }
}
