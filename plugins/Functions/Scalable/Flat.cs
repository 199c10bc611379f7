namespace PsoPlug.Functions;

/// <summary>A function that says nothing about where to go.</summary>
[Component(
    "flat",
    "0 everywhere in ±100. With noise, it is the objective without information on which the full audit looks for drift.",
    Citation = "Kononova et al. 2015, Structural bias in population-based algorithms"
)]
public sealed class Flat : IFunction
{
    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context) => new() { Lower = [-100], Upper = [100] };

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x) => 0;
}
