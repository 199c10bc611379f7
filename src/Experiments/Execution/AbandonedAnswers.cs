using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>Finds the recorded answers of programs that a change of the study has left behind, so that it can be undone in time.</summary>
internal static class AbandonedAnswers
{
    private const int MostChanges = 4;

    /// <summary>A warning for each program. A cache keeps its answers through any change, and a changed program has lost them anyway.</summary>
    public static IEnumerable<string> Describe(Study study, Manifest? before, RecordsFolder records)
    {
        if (before is null)
        {
            yield break;
        }

        IEnumerable<ProblemSpec> uncached = study.Problems.Where(problem => problem.HasProgram && !records.HasCacheOf(problem));
        foreach (IGrouping<string, ProblemSpec> program in uncached.GroupBy(problem => problem.FunctionKey))
        {
            // Some changes leave the answers where they were.
            HashSet<string> inUse =
            [
                .. from problem in program
                from algorithm in study.Algorithms
                select records.AnswersOf(program.Key, problem.Key, algorithm.Key),
            ];
            long answers = 0;
            List<string> changes = [];
            foreach (StoredProblem problem in before.Problems)
            {
                foreach (StoredAlgorithm algorithm in before.OwnAlgorithms)
                {
                    string folder = records.AnswersOf(program.Key, problem.Key, algorithm.Key);
                    long left = inUse.Contains(folder) ? 0 : RecordsFolder.CountAnswers(folder);
                    if (left > 0)
                    {
                        answers += left;
                        changes.AddRange(Changes(study, problem, algorithm));
                    }
                }
            }

            if (answers > 0 && !inUse.All(Directory.Exists))
            {
                yield return $"{Names.Count(answers, "recorded answer")} of '{Names.Printable(program.First().Label.Text)}' no longer apply, "
                    + $"as {string.Join("; ", changes.Distinct().Take(MostChanges))}. The program will be asked afresh. "
                    + "To use them, press Ctrl-C and undo the change. Answers that are given under cache: true outlast such changes.";
            }
        }
    }

    private static IEnumerable<string> Changes(Study study, StoredProblem problem, StoredAlgorithm algorithm)
    {
        string? problemNow = study.Problems.Find(now => now.Label.Text == problem.Info.Label || now.Key == problem.Key)?.Key;
        string? algorithmNow = study.Algorithms.Find(now => now.Label.Text == algorithm.Info.Label || now.Key == algorithm.Key)?.Key;
        return ChangesOf(problem.Info.Label, problem.Key, problemNow).Concat(ChangesOf(algorithm.Info.Label, algorithm.Key, algorithmNow));
    }

    private static List<string> ChangesOf(string label, string oldKey, string? key) =>
        key is null ? [$"the study no longer has '{Names.Printable(label)}'"] : SupersededRuns.Changes(oldKey, key);
}
