namespace PsoPlug.Analysis.Imports;

/// <summary>What each column of a sheet of results may be called, in lower case and with spaces for punctuation.</summary>
internal static class Headings
{
    public static readonly string[] Problem = ["problem", "function", "func"];
    public static readonly string[] Algorithm = ["algorithm"];
    public static readonly string[] Dimension = ["dimension", "dim", "d"];
    public static readonly string[] Run = ["run", "trial"];
    public static readonly string[] Error = ["error", "final error"];

    /// <summary>All the runs of a problem in one cell, with spaces between them.</summary>
    public static readonly string[] Errors = ["errors"];

    public static readonly string[] Best = ["best", "best value", "value"];
    public static readonly string[] Evaluations = ["evaluations"];
    public static readonly string[] Status = ["status"];
    public static readonly string[] Violation = ["violation"];
    public static readonly string[] MeanError = ["mean error", "error mean"];
    public static readonly string[] MeanValue = ["mean value", "mean best"];
    public static readonly string[] Mean = ["mean", "average", "mean std", "mean sd", "mean deviation"];
    public static readonly string[] ErrorDeviation = ["error deviation"];
    public static readonly string[] Deviation = ["deviation", "standard deviation", "std", "std dev", "stdev", "stddev", "sd"];
    public static readonly string[] Runs = ["runs", "number of runs", "n"];
    public static readonly string[] RunsLeftOut = ["failed", "infeasible"];
    public static readonly string[] Position = ["position"];

    /// <summary>A sheet with all of these is another study's runs.csv.</summary>
    public static readonly string[] OfRunsCsv = ["seed", "status", .. Position];

    public static readonly string[] AnyMean = [.. MeanError, .. MeanValue, .. Mean];
    public static readonly string[] AnyResult = [.. Error, .. Errors, .. Best, .. AnyMean];
}
