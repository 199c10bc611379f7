using MathNet.Numerics.Distributions;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Analysis.Tests;

/// <summary>
/// Makes random studies whose errors are log-normal, and depend on each other as real ones do: all algorithms share the luck of a
/// run's seed, and a run carries its own luck through every budget of its function.
/// </summary>
internal sealed record StudyShape(int Functions, int Budgets, int Algorithms)
{
    /// <summary>A run succeeds if its luck is better than the median.</summary>
    public const double SuccessRate = 0.5;

    /// <summary>The deviation of the errors' logarithms, in decades.</summary>
    private const double Spread = 0.5;

    public int Runs { get; init; } = 20;

    /// <summary>The last algorithm's advantage, in standard deviations of the errors' logarithms.</summary>
    public double Gain { get; init; }

    /// <summary>The last algorithm's deviation, as a multiple of the others'. Its median stays the same.</summary>
    public double SpreadFactor { get; init; } = 1;

    /// <summary>The true chance that a run of the last algorithm beats an independent run of another.</summary>
    public double TrueChance => Normal.CDF(0, 1, Gain / double.Hypot(1, SpreadFactor));

    public bool HasOneInstance { get; init; }

    /// <summary>Whether each instance adds its own unknown offset, far larger than the errors.</summary>
    public bool HidesOptima { get; init; }

    public double SolvedShare { get; init; }

    public double InfeasibleShare { get; init; }

    /// <summary>By how much a shift multiplies every algorithm's errors; null for a study without an audit.</summary>
    public double? ShiftCost { get; init; }

    /// <summary>If not null, the last algorithm is imported with so many runs.</summary>
    public int? ImportedRuns { get; init; }

    /// <summary>Whether the import is a table of means with two decimals.</summary>
    public bool ImportsTable { get; init; }

    public StudyResults Draw(int seed)
    {
        var random = new Random(seed);
        int plain = Functions * Budgets;
        int count = ShiftCost is null ? plain : 2 * plain;
        double[,] seedLuck = Normals(random, Functions, Runs);
        double[,] offsets = Normals(random, Functions, Runs);
        var cells = new RunRecord[count, Algorithms][];
        Dictionary<(int, int), PublishedSummary> tables = [];
        for (int a = 0; a < Algorithms; a++)
        {
            bool imported = ImportedRuns is not null && a == Algorithms - 1;
            int runs = imported ? ImportedRuns.Value : Runs;
            double[,] start = imported ? Normals(random, Functions, runs) : seedLuck;
            double[,] ownLuck = Normals(random, 2 * Functions, runs);
            for (int p = 0; p < count; p++)
            {
                int function = p % plain / Budgets;
                RunRecord Run(int r)
                {
                    // The squares of the weights add up to 1.
                    double luck = 0.2 * start[function, r] + 0.96 * ownLuck[p / Budgets, r] + 0.196 * Normal.Sample(random, 0, 1);
                    RunRecord run = RunOf(r + 1, a == Algorithms - 1 ? SpreadFactor * luck - Gain : luck, p < plain ? 1 : ShiftCost.Value);
                    run = run with { Seed = 1000 * function + r };
                    if (!HidesOptima)
                    {
                        return run;
                    }

                    double offset = HasOneInstance ? 0 : 100 * offsets[function, r];
                    return run with { Best = run.Best + offset, Error = null };
                }

                cells[p, a] = [.. Enumerable.Range(0, runs).Select(Run)];
                if (imported && ImportsTable)
                {
                    tables[(p, a)] = TableOf(cells[p, a]);
                    cells[p, a] = [];
                }
            }
        }

        ProblemInfo[] problems =
        [
            .. Enumerable.Range(0, count).Select(p => Studies.Problem($"f{p}", Runs) with { AuditOf = p < plain ? null : p - plain }),
        ];
        StudyResults study = Studies.Of(problems, Enumerable.Range(0, Algorithms).Select(a => $"a{a}"), (_, _) => []) with
        {
            LoadCell = (p, a) => cells[p, a],
            Summaries = tables,
        };
        return ImportedRuns is null ? study : Studies.WithImported(study, Algorithms - 1);
    }

    private static double[,] Normals(Random random, int rows, int columns)
    {
        var values = new double[rows, columns];
        for (int i = 0; i < values.Length; i++)
        {
            values[i / columns, i % columns] = Normal.Sample(random, 0, 1);
        }

        return values;
    }

    private static PublishedSummary TableOf(RunRecord[] runs)
    {
        Description errors = Description.Of(runs.Select(run => run.Error.Value).ToArray());
        return new PublishedSummary(Math.Round(errors.Mean, 2), errors.Deviation, runs.Length, IsError: true) { Rounding = 0.005 };
    }

    private RunRecord RunOf(int run, double luck, double cost)
    {
        double quantile = Normal.CDF(0, 1, luck);
        double error = cost * Math.Pow(10, Spread * luck) * (quantile < SolvedShare ? 1e-20 : 1);
        return new RunRecord
        {
            Run = run,
            Seed = 0,
            Instance = HasOneInstance ? 1 : run,
            Best = error,
            Error = error,
            Violation = quantile > 1 - InfeasibleShare ? quantile : 0,
            Success = quantile < SuccessRate,
            Evaluations = 1000,
        };
    }
}
