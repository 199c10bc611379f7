using System.Text.RegularExpressions;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Analysis.Imports;

/// <summary>The usual names of a sheet's columns, in lower case and with spaces for punctuation. A study must explain any other.</summary>
internal static partial class Headings
{
    public static readonly Dictionary<ColumnRole, string[]> Usual = new()
    {
        [ColumnRole.Problem] = ["problem", "function", "func"],
        [ColumnRole.Algorithm] = ["algorithm"],
        [ColumnRole.Dimension] = ["dimension", "dim", "d", "dims", "dimensions"],
        [ColumnRole.Run] = ["run", "trial"],
        [ColumnRole.Error] = ["error", "final error"],
        [ColumnRole.Errors] = ["errors"],
        [ColumnRole.Best] = ["best", "best value", "value"],
        [ColumnRole.Evaluations] = ["evaluations"],
        [ColumnRole.Status] = ["status"],
        [ColumnRole.Violation] = ["violation"],
        [ColumnRole.MeanError] = ["mean error", "error mean"],
        [ColumnRole.MeanValue] = ["mean value", "mean best"],
        [ColumnRole.Deviation] = ["error deviation", "deviation", "standard deviation", "std", "std dev", "stdev", "stddev", "sd"],
        [ColumnRole.Runs] = ["runs", "number of runs", "n"],
        [ColumnRole.Statistic] = [],
    };

    public static readonly ColumnRole[] Results =
    [
        ColumnRole.Error,
        ColumnRole.Errors,
        ColumnRole.Best,
        ColumnRole.MeanError,
        ColumnRole.MeanValue,
    ];

    /// <summary>A mean that does not say whether it is of errors or of values.</summary>
    public static readonly string[] Mean = ["mean", "average", "avg", "mean std", "mean sd", "mean deviation"];

    public static readonly string[] AnyMean = [.. Usual[ColumnRole.MeanError], .. Usual[ColumnRole.MeanValue], .. Mean];

    public static readonly string[] AnyResult = [.. Results.SelectMany(role => Usual[role]), .. Mean];

    /// <summary>Statistics that papers print beside the mean.</summary>
    public static readonly string[] OtherStatistics = ["best", "worst", "median", "min", "max", "rank"];

    /// <summary>Words for columns that say whose results these are, or on which suite.</summary>
    public static readonly string[] Naming = ["method", "alg", "algo", "optimizer", "optimiser", "solver", "variant", "suite", "benchmark"];

    /// <summary>Words for columns that may hold the dimension.</summary>
    public static readonly string[] Sizing = ["variables", "vars", "nvars", "size"];

    public static readonly string[] RunsLeftOut = ["failed", "infeasible"];

    /// <summary>A sheet with all of these is another study's runs.csv.</summary>
    public static readonly string[] OfRunsCsv = ["seed", "status", "position"];

    /// <summary>A sheet with all of these is another study's summary.csv.</summary>
    public static readonly string[] OfSummaryCsv = ["algorithm", "missing", "error q1"];

    /// <summary>Words for columns in which 1 or "true" says that a run met its constraints.</summary>
    public static readonly string[] Feasibility = ["feasible", "feasibility", "valid"];

    /// <summary>Words for columns in which 0 or "false" says so.</summary>
    public static readonly string[] Infeasibility =
    [
        "infeasible",
        "violated",
        "violation",
        "violations",
        "viol",
        "constraint",
        "constraints",
        "cv",
        "maxcv",
    ];

    /// <summary>Words for columns that describe a result, and cannot change what it is the result of.</summary>
    public static readonly string[] Harmless =
    [
        "seed",
        "time",
        "seconds",
        "runtime",
        "date",
        "timestamp",
        "success",
        "rank",
        "note",
        "notes",
        "comment",
        "comments",
        "position",
    ];

    /// <summary>"Std. Dev." and "std_dev" are both "std dev".</summary>
    public static string Simplify(string heading) => NotLetters().Replace(heading.ToLowerInvariant(), " ").Trim();

    /// <summary>pandas calls a second column Mean "Mean.1".</summary>
    public static string WithoutCopyNumber(string heading) => CopyNumber().Replace(heading, "");

    [GeneratedRegex(@"[^\p{L}\d]+")]
    private static partial Regex NotLetters();

    [GeneratedRegex(@"(?<=\D)\.\d+$")]
    private static partial Regex CopyNumber();
}
