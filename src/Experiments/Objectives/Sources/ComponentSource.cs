using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>A script, plugin or expression, whose exceptions become failed answers.</summary>
internal sealed class ComponentSource(IFunction function) : IAnswerSource
{
    public int ConstraintCount =>
        (function as IMultiObjectiveFunction)?.ConstraintCount ?? (function as IConstrainedFunction)?.ConstraintCount ?? 0;

    public int ObjectiveCount => Engine.Problems.Objective.CountObjectives(function);

    /// <summary>Each run reads the listed files as they are then, but is stored under what they were when the study was read.</summary>
    public static IFunction Create(IFunctionSpec spec)
    {
        if (ProblemSpec.FilesOf(spec)?.FindChanged() is { } changed)
        {
            string message = $"A file of the function '{spec.Name}' changed while the study ran: {changed}. Run again.";
            throw new UserException(message, ExitCode.Failed);
        }

        return ProblemSpec.ComponentOf(spec)!.CreateFunction();
    }

    public FunctionInfo Prepare(FunctionContext context) => function.Prepare(context);

    public Answer Ask(ReadOnlySpan<double> x)
    {
        double[] values = new double[ObjectiveCount + ConstraintCount];
        Array.Fill(values, double.NaN);
        try
        {
            if (function is IMultiObjectiveFunction several)
            {
                several.Evaluate(x, values.AsSpan(0, ObjectiveCount), values.AsSpan(ObjectiveCount));
                return new Answer(values);
            }

            values[0] = function is IConstrainedFunction constrained ? constrained.Evaluate(x, values.AsSpan(1)) : function.Evaluate(x);
            return new Answer(values);
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            return Answer.Failed(Faults.Describe(fault));
        }
    }

    public double AddNoise(double value, RandomSource random) => function is INoisyFunction noisy ? noisy.AddNoise(value, random) : value;

    public void Dispose() => (function as IDisposable)?.Dispose();
}
