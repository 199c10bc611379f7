namespace PsoPlug.Engine;

/// <summary>A function of which each objective is a formula of its own.</summary>
internal sealed class SeveralFunctions(IFunction[] functions) : IMultiObjectiveFunction
{
    public int ObjectiveCount => functions.Length;

    public FunctionInfo Prepare(FunctionContext context)
    {
        Array.ForEach(functions, function => function.Prepare(context));
        return new FunctionInfo();
    }

    public void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints)
    {
        for (int m = 0; m < functions.Length; m++)
        {
            objectives[m] = functions[m].Evaluate(x);
        }
    }
}
