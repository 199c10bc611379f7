using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Host.Commands;

/// <summary><c>run --only</c>: one run on the calling thread, with no time limit and nothing stored, as a debugger wants it.</summary>
internal static class SingleRun
{
    private const string Form = "Write PROBLEM/ALGORITHM/RUN with the labels of the tables, as in --only \"rastrigin/cauchy/3\".";

    public static int Execute(Study study, string which, int logEvery)
    {
        RunId id = Find(study, which);
        Console.WriteLine(Names.Printable($"{study.Describe(id)}, seed {study.Problems[id.Problem].SeedOf(id.Run)}", longest: 600));
        var attempt = new Attempt(study, id)
        {
            OnMessage = (swarm, message) => Console.WriteLine($"iteration {swarm.Iteration}: {Names.Printable(message, longest: 4000)}"),
        };
        RunRecord run = attempt.Execute(workers: 1, progress => PrintIteration(progress, logEvery), Signals.Interrupted);
        if (run.Failure is not null)
        {
            throw new UserException($"The run failed: {run.Failure}", ExitCode.Failed);
        }

        if (study.Problems[id.Problem].ObjectiveCount > 1)
        {
            Console.WriteLine($"front: {Names.Count(run.FinalPoints.Length, "point")}");
            Array.ForEach(run.FinalPoints, point =>
                Console.WriteLine(string.Join(' ', point.Values.Select(value => Numbers.Exact(value))))
            );
        }
        else
        {
            Console.WriteLine($"best: {Numbers.Exact(run.Best)}");
            string[] coordinates = Variable.Show(study.Problems[id.Problem].Variables, run.Position).Split(' ');
            Console.WriteLine($"position: {TerminalSummary.Abridged(coordinates, coordinates.Length, whereToLook: "")}");
        }

        Console.WriteLine($"evaluations: {run.Evaluations}");
        foreach (RecordedSeries series in run.Recorded)
        {
            Console.WriteLine($"last {Names.Printable(series.Name)}: {Numbers.Exact(series.Values[^1].Value)}");
        }

        return ExitCode.Done;
    }

    /// <summary>It takes a run as failures name it, too. A label may hold a slash, so each one is tried as the divide.</summary>
    private static RunId Find(Study study, string which)
    {
        int lastSlash = which.LastIndexOf('/');
        string number = which[(lastSlash + 1)..].Replace("run", "", StringComparison.OrdinalIgnoreCase);
        if (lastSlash < 0 || !int.TryParse(number, out int run) || !which[..lastSlash].Contains('/'))
        {
            throw new UserException($"--only is '{Names.Printable(which)}'. {Form}");
        }

        string cell = which[..lastSlash];
        for (int slash = cell.IndexOf('/'); slash >= 0; slash = cell.IndexOf('/', slash + 1))
        {
            int problem = study.Problems.FindIndex(each => each.Label.Text == cell[..slash].Trim());
            int algorithm = study.Algorithms.FindIndex(each => each.Label.Text == cell[(slash + 1)..].Trim());
            if (problem >= 0 && algorithm >= 0)
            {
                int runs = study.Problems[problem].Runs;
                return run >= 1 && run <= runs
                    ? new RunId(problem, algorithm, run)
                    : throw new UserException($"--only asks for run {run}, but the runs count from 1 to {runs}.");
            }
        }

        throw new UserException($"{WhatIsUnknown(study, cell)} {Form}");
    }

    private static string WhatIsUnknown(Study study, string cell)
    {
        string[] parts = cell.Split('/', 2, StringSplitOptions.TrimEntries);
        List<string> problems = study.Problems.ConvertAll(problem => problem.Label.Text);
        if (!problems.Contains(parts[0]))
        {
            return $"The study has no problem '{Names.Printable(parts[0])}'. {Names.Suggest(parts[0], problems)}";
        }

        string hint = Names.Suggest(parts[1], study.Algorithms.Select(algorithm => algorithm.Label.Text));
        return $"The study runs no algorithm '{Names.Printable(parts[1])}'. {hint}";
    }

    private static void PrintIteration(Engine.RunProgress progress, int logEvery)
    {
        Swarm swarm = progress.Swarm;
        if (logEvery > 0 && swarm.Iteration % logEvery == 0)
        {
            Console.WriteLine(
                $"iteration {swarm.Iteration}: {swarm.Evaluations} evaluations, best {Numbers.Exact(progress.Best)}, "
                    + $"diversity {Numbers.Short(swarm.Diversity())}"
            );
        }
    }
}
