namespace PsoPlug.Functions;

/// <summary>The simplest function of bits.</summary>
[Component("onemax", "The number of ones, to be maximised; D at all ones.", Binary = true, Maximize = true)]
public sealed class OneMax : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context) => new() { Maximum = context.Dimension };

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x) => x.Count(1);
}
