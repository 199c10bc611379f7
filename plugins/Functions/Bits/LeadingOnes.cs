namespace PsoPlug.Functions;

/// <summary>A function of bits in which only one bit at a time can help.</summary>
[Component("leading-ones", "The number of ones before the first zero, to be maximised; D at all ones.", Binary = true, Maximize = true)]
public sealed class LeadingOnes : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context) => new() { Maximum = context.Dimension };

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x) => x.IndexOfAnyExcept(1) is var first and >= 0 ? first : x.Length;
}
