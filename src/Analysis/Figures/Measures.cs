using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures;

/// <summary>The measures of a study, with its floor and its range for errors.</summary>
internal static class Measures
{
    /// <summary>Errors are compared by their ratios, so beyond this factor a linear axis squeezes the best algorithms together.</summary>
    private const double WideErrors = 4;

    public static Measure SuccessRate { get; } = new("success rate (%)", -1, AxisOptions.Linear);

    public static Measure MeanRank { get; } = new("mean rank", 1, AxisOptions.Linear);

    /// <summary>The scale on which the problem's runs are compared.</summary>
    public static Measure Of(StudyResults results, ProblemComparison problem)
    {
        if (!problem.UsesError)
        {
            return new Measure(problem.Measure, problem.MeasureSign, AxisOptions.Automatic);
        }

        var axis = new AxisOptions(Lowest: results.Figures.LowestError, Highest: results.Figures.HighestError) { WideRange = WideErrors };
        return new Measure(problem.Measure, 1, axis, results.Floor);
    }

    /// <summary>For a caption: says what the floor did, if some value is at it.</summary>
    public static string FloorNote(Measure measure, IEnumerable<double> shown)
    {
        bool isReached = measure.Floor > 0 && shown.Contains(measure.Floor);
        return isReached ? $" Errors below {Display.Format(measure.Floor, "0.###e0")} are drawn at that floor." : "";
    }
}
