using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Execution;

/// <summary>A whole study's records of evaluations.</summary>
internal static class StudyRecords
{
    /// <summary>For <c>--rerun</c>: forgets the study's runs, and every answer, cached or recorded, that they would use again.</summary>
    public static void Forget(Study study, ResultFolder folder, Store store)
    {
        var records = new RecordsFolder(folder.Path);
        foreach (ProblemSpec problem in study.Problems.Where(problem => problem.IsOwn || RunObjective.IsNeededBy(problem)))
        {
            records.Forget(problem, study.Algorithms.ConvertAll(algorithm => algorithm.Key));
        }

        store.ForgetRuns(study.Problems.SelectMany(problem => problem.KeysOfOwnCode).Distinct());
    }
}
