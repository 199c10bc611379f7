using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Tests;

/// <summary>Made-up results, in the shapes that real studies take.</summary>
internal static class Studies
{
    public static readonly string[] AwkwardNames =
    [
        "<b>",
        "a_b%",
        "=1+1",
        "</script><img src=x onerror=alert(1)>",
        "x_{1}^{2} \\end{document} #$&~",
        "[a|b], \"q\" 'r' *s*",
        "Jančauskas φ 群\n\u0001",
    ];

    public static ProblemInfo Problem(string label, int runs = 30) => new(label, label, [], 2, Maximize: false, runs);

    /// <summary>Each problem gets seeds of its own, and so is independent of the others.</summary>
    public static StudyResults Of(
        IReadOnlyList<ProblemInfo> problems,
        IEnumerable<string> algorithms,
        Func<int, int, IEnumerable<RunRecord>> runs
    ) =>
        new("test", problems, [.. algorithms.Select(name => new AlgorithmInfo(name, name, []))], 0, "name: test\n", "0.1.0", (p, a) =>
            [.. runs(p, a).Select(run => run with { Seed = run.Seed + 100_000L * p })]
        );

    /// <summary>The same study with one seed for each run, as one function at several budgets has.</summary>
    public static StudyResults WithSharedSeeds(StudyResults study) =>
        study with
        {
            LoadCell = (p, a) => [.. study.LoadCell(p, a).Select(run => run with { Seed = run.Run })],
        };

    public static StudyResults WithImported(StudyResults study, params int[] imported) =>
        study with
        {
            Algorithms = [.. study.Algorithms.Select((each, a) => imported.Contains(a) ? each with { ImportedFrom = "paper.csv" } : each)],
        };

    /// <summary>Runs of which a file gave the errors alone.</summary>
    public static RunRecord[] ImportedRuns(IEnumerable<double> errors) =>
        [.. errors.Select((error, i) => new RunRecord { Run = i + 1, Seed = 0, Error = error })];

    /// <summary>One problem, and algorithms a0, a1 and so on with the given runs.</summary>
    public static StudyResults OneProblem(params RunRecord[][] cells) =>
        Of([Problem("f", cells.Max(cell => cell.Length))], cells.Select((_, a) => $"a{a}"), (_, a) => cells[a]);

    public static RunRecord[] Runs(IEnumerable<double> errors) => [.. errors.Select((error, i) => Run(i + 1, error))];

    /// <summary>Without those on runs that are the same, as made-up runs with one error do take one course.</summary>
    public static IEnumerable<string> WarningsOf(StudyComparison study) =>
        Warnings.Of(study).Where(warning => !warning.Contains(" same run"));

    /// <summary>A run whose error falls from 1,000 above its last.</summary>
    public static RunRecord Run(int run, double error, int samples = 5) =>
        new()
        {
            Run = run,
            Seed = 100 + run,
            Instance = run,
            Best = error,
            Optimum = 0,
            Error = error,
            Evaluations = 100 * samples,
            Iterations = samples,
            Position = [-0.5, 0.1],
            Trace =
            [
                .. Enumerable
                    .Range(1, samples)
                    .Select(i => new TraceSample(100 * i, error + 1000 * Math.Pow(1 - (double)i / samples, 8), 0.3 / i)),
            ],
        };

    public static RunRecord Failed(int run) =>
        new()
        {
            Run = run,
            Seed = 100 + run,
            Failure = "the <i>simulator</i> crashed",
        };

    /// <summary>Errors whose logarithms are spread evenly, so many decades either side of the median.</summary>
    public static RunRecord[] Scattered(int seed, double median, double decades = 0.2, int runs = 30)
    {
        var random = new Random(seed);
        return Runs(Enumerable.Range(0, runs).Select(_ => median * Math.Pow(10, decades * (2 * random.NextDouble() - 1))));
    }

    /// <summary>Twelve problems and 26 algorithms, swept as in Jančauskas (2014). Success rises with the rate.</summary>
    public static StudyResults Swept(int runs, int samples)
    {
        ProblemInfo[] problems =
        [
            .. from minima in new[] { "2", "6" }
            from radius in new[] { "0.2", "0.4", "0.6" }
            from distance in new[] { "1", "1.5" }
            select Problem($"gkls minima={minima} radius={radius} distance={distance}", runs) with
            {
                Name = "gkls",
                Sweeps = [new("minima", minima), new("radius", radius), new("distance", distance)],
            },
        ];
        AlgorithmInfo[] algorithms =
        [
            new("none", "none", []),
            .. from mutation in new[] { "uniform", "gaussian", "gaussian-multiplicative", "cauchy", "michalewicz" }
            from rate in new[] { "0.1", "0.5", "1", "2", "5" }
            select new AlgorithmInfo($"mutated mutation={mutation} rate={rate}", "mutated", [new("mutation", mutation), new("rate", rate)]),
        ];
        IEnumerable<RunRecord> Cell(int p, int a)
        {
            var random = new Random(100 * p + a);
            double chance = a == 0 ? 0.02 : 0.1 + 0.12 * ((a - 1) % 5) + 0.04 * ((a - 1) / 5);
            return from run in Enumerable.Range(1, runs)
                   let success = random.NextDouble() < chance
                   let error = success ? 0 : random.NextDouble()
                   select Run(run, error, samples) with
                   {
                       Success = success,
                       EvaluationsToSuccess = success ? 200 : null,
                   };
        }

        return Of(problems, [], Cell) with
        {
            Algorithms = algorithms,
        };
    }

    /// <summary>Awkward names everywhere, with an audit, a sweep, a film, and runs that failed or ended badly.</summary>
    public static StudyResults Awkward()
    {
        ProblemInfo[] problems =
        [
            Problem(AwkwardNames[0], 12),
            Problem(AwkwardNames[4], 12) with
            {
                Maximize = true,
            },
            Problem("twin", 12) with
            {
                AuditOf = 0,
            },
        ];
        IEnumerable<RunRecord> Cell(int p, int a) =>
            Scattered(10 * p + a, p == 2 && a == 1 ? 1e4 : 1.0 / (1 + a), runs: 12)
                .Select(run =>
                    (a, run.Run) switch
                    {
                        (2, 2) => Failed(2),
                        (3, 2) => Run(2, double.PositiveInfinity),
                        (4, 2) => Run(2, double.NaN),
                        (5, 2) => run with { Violation = 0.5 },
                        (0, 1) when p == 0 => run with { Film = Film() },
                        _ => run with { Success = run.Best < 0.4 },
                    }
                )
                .Select(run => p == 1 ? run with { Optimum = null, Error = null } : run);

        return Of(problems, [], Cell) with
        {
            Name = AwkwardNames[3],
            ResolvedStudy = "name: </pre><b>bold</b>\nruns: 12\n",
            Algorithms = [.. AwkwardNames.Select((name, a) => new AlgorithmInfo(name, name, a % 2 == 0 ? [] : [new("<u>_{", name)]))],
        };
    }

    private static SwarmFilm Film() =>
        new(
            [-2, -1],
            [2, 1],
            [
                .. Enumerable
                    .Range(0, 21)
                    .Select(i => Enumerable.Range(0, 11).Select(j => Math.Pow(i - 15, 2) + Math.Pow(j - 3, 2)).ToArray()),
            ],
            [new(0, [-2, 1, 0, 0], [0, 0]), new(5, [0, 0, double.NaN, 99], [0, 0]), new(10, [1, -0.4, 1.1, -0.3], [1, -0.4])]
        );
}
