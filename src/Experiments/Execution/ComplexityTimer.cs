using System.Diagnostics;
using PsoPlug.Analysis.Model;
using PsoPlug.Engine.Problems;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Execution;

/// <summary>Measures a stored study's algorithms as the CEC competitions ask, on this machine and one thread.</summary>
internal static class ComplexityTimer
{
    private const int Evaluations = 200_000;
    private const int Runs = 5;

    private static readonly string[] KeysOfCode = ["scripts", "plugins", "expression", "command", "python"];

    public static bool IsWanted(StudyResults results) => results.Problems.Any(problem => Competition.Has(problem.Function));

    /// <summary>Whether reading or running the study would run anything that is not bundled.</summary>
    public static bool HasOwnCode(Node study) =>
        study switch
        {
            MapNode map => map.Entries.Exists(entry => KeysOfCode.Contains(entry.Key) || HasOwnCode(entry.Value)),
            ListNode list => list.Items.Exists(HasOwnCode),
            _ => false,
        };

    /// <param name="resolved">The stored study, whose scripts and plugins the reader has loaded.</param>
    public static List<Complexity> Measure(
        StudyResults results,
        StudyReader reader,
        string path,
        MapNode resolved,
        CancellationToken cancellation
    )
    {
        IEnumerable<string> problems =
            from problem in results.Problems
            where Competition.Has(problem.Function)
            let id = problem.Function == Competition.Cec2017 ? 18 : 1
            select $"{{name: {problem.Function} F{id} D{problem.Dimension}, function: {{use: 'psoplug:{problem.Function}', id: {id}}}, "
                + $"dimension: {problem.Dimension}, budget: {{evaluations: {Evaluations}}}}}";
        IEnumerable<MapNode> algorithms = ValueReader.Items(resolved[StudyKeys.Algorithms.Name]).OfType<MapNode>();
        MapNode root = new MapNode()
            .Add(StudyKeys.Problems.Name, YamlReader.Read($"[{string.Join(", ", problems.Distinct())}]", path, reader.Diagnostics))
            .Add(StudyKeys.Algorithms.Name, new ListNode([.. algorithms.Where(entry => entry[AlgorithmKeys.Results.Name] is null)]));
        Study study = reader.Read(path, root);
        reader.Diagnostics.ThrowIfAny();

        List<Complexity> rows = [];
        foreach ((int p, ProblemSpec problem) in study.Problems.Index())
        {
            double t0 = SecondTime(() => Arithmetic(problem.Function.Name == Competition.Cec2017 ? 1_000_000 : 200_000));
            double t1 = TimeFunction(problem, cancellation);
            foreach ((int a, AlgorithmSpec algorithm) in study.Algorithms.Index())
            {
                // The first run only warms the code up.
                double[] seconds = [.. Enumerable.Range(1, Runs + 1).Select(run => TimeRun(study, new RunId(p, a, run), cancellation))];
                string function = $"F{BundledFunction.IdOf(problem)} of {problem.Function.Name}";
                rows.Add(new Complexity(algorithm.Label.Text, function, problem.Dimension, t0, t1, seconds[1..].Average()));
            }
        }

        return rows;
    }

    private static double TimeRun(Study study, RunId id, CancellationToken cancellation)
    {
        RunRecord run = new Attempt(study, id).Execute(workers: 1, observer: null, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return run.Failure is null ? run.Seconds : throw new UserException(run.Failure);
    }

    private static double TimeFunction(ProblemSpec problem, CancellationToken cancellation)
    {
        using var landscape = new Landscape(ProblemFactory.Create(problem, run: 1, cancellation));
        var random = new RandomSource(1);
        double[][] points = [.. Enumerable.Range(0, 100).Select(_ => landscape.Lower.Zip(landscape.Upper, random.Uniform).ToArray())];
        return SecondTime(() =>
            Enumerable.Range(0, Evaluations).Sum(i => landscape.Objective.Function.Evaluate(points[i % points.Length]))
        );
    }

    /// <summary>The loop of the competitions' reports.</summary>
    private static double Arithmetic(int rounds)
    {
        double x = 0.55;
        for (int i = 0; i < rounds; i++)
        {
            x = (x + x) / 2;
            x = Math.Exp(Math.Log(Math.Sqrt(x * x)));
            x /= x + 2;
        }

        return x;
    }

    private static double SecondTime(Func<double> work)
    {
        work();
        long started = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }
}
