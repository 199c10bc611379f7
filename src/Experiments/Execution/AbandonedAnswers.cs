using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>Finds the recorded answers of programs that a change of the study has left behind, so that it can be undone in time.</summary>
internal static class AbandonedAnswers
{
    private const int MostChanges = 4;

    /// <summary>A warning for each problem. A cache keeps its answers through any change, and a changed program has lost them anyway.</summary>
    public static IEnumerable<string> Describe(Study study, Manifest? before, RecordsFolder records)
    {
        foreach (ProblemSpec problem in study.Problems.Where(problem => problem.HasProgram && !problem.Values.Get(ProblemKeys.Cache)))
        {
            string? oldProblem = before?.Problems.Find(old => old.Info.Label == problem.Label.Text)?.Key;
            long answers = 0;
            List<string> changes = [];
            foreach (AlgorithmSpec algorithm in study.Algorithms)
            {
                string? oldAlgorithm = before?.OwnAlgorithms.Find(old => old.Info.Label == algorithm.Label.Text)?.Key;
                bool isChanged = oldProblem != problem.Key || oldAlgorithm != algorithm.Key;
                if (
                    oldProblem is not null
                    && oldAlgorithm is not null
                    && isChanged
                    && records.CountAnswers(problem.FunctionKey, problem.Key, algorithm.Key) == 0
                )
                {
                    answers += records.CountAnswers(problem.FunctionKey, oldProblem, oldAlgorithm);
                    changes.AddRange([
                        .. SupersededRuns.Changes(oldProblem, problem.Key),
                        .. SupersededRuns.Changes(oldAlgorithm, algorithm.Key),
                    ]);
                }
            }

            if (answers > 0)
            {
                yield return $"{Names.Count(answers, "recorded answer")} of '{Names.Printable(problem.Label.Text)}' no longer apply, "
                    + $"as {string.Join("; ", changes.Distinct().Take(MostChanges))}. The program will be asked afresh. "
                    + "To use them, press Ctrl-C and undo the change. With cache: true, answers outlast such changes.";
            }
        }
    }
}
