using PsoPlug.Analysis.Imports;
using PsoPlug.Engine.Problems;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Validation;

/// <summary>Reads a study and makes every check. It throws one <see cref="UserException"/> with all the errors.</summary>
internal static class StudyCheck
{
    /// <summary>For a study that has been opened, and perhaps changed since.</summary>
    public static Study Read(StudyReader reader, string path, MapNode root)
    {
        Study study = reader.Read(path, root);
        if (reader.Diagnostics.Count == 0)
        {
            CheckWorkers(study, reader.Diagnostics);
        }

        study = DryStart.Check(study, reader.Diagnostics);
        if (reader.Diagnostics.Count == 0 && study.Imports.Count > 0)
        {
            study = Importer.WithResults(study, OptimumOf, reader.Diagnostics);
        }

        reader.Diagnostics.ThrowIfAny();
        return study with { Warnings = reader.Diagnostics.Warnings };
    }

    private static double? OptimumOf(ProblemSpec problem, int run)
    {
        using var landscape = new Landscape(ProblemFactory.Create(problem, run, CancellationToken.None));
        return landscape.Optimum;
    }

    private static void CheckWorkers(Study study, Diagnostics diagnostics)
    {
        ProblemSpec? shared = study.Problems.Find(problem => problem.Values.Get(ProblemKeys.Workers) > 1);
        if (shared is not null && !study.Algorithms.Exists(algorithm => algorithm.CanUseWorkers))
        {
            diagnostics.Add(
                shared.Label.At,
                "workers share the evaluations of a synchronous iteration or a batch of trials, but no algorithm has either. "
                    + "Add update: synchronous, or use a preset such as cma-es."
            );
        }
    }
}
