namespace PsoPlug.Functions;

/// <summary>The functions of the CEC 2022 competition on bound-constrained optimisation. They need <c>psoplug data cec2022</c>.</summary>
[Component(
    "cec2022",
    "One of the 12 CEC 2022 functions, in ±100 and 10 or 20 dimensions. It needs 'psoplug data cec2022'.",
    Citation = Citations.Cec2022,
    Inferred = "Where the organisers' code and report differ, the code is followed, as the competition's results were made with it. "
        + "F1 weights Zakharov's sum by the index. "
        + "F2 has (xᵢ − 1)² where the report has (xᵢ₊₁ − 1)². "
        + "F3 is Schaffer's F7, neither rotated nor scaled, where the report names the expanded F6. "
        + "F4 is plain rotated Rastrigin, as the code's rounding has no effect. "
        + "F5 is not scaled, and has w = 1 + z/4 and sin²(πw + 1). "
        + "F6 to F8 rotate with one matrix and then shuffle, and each kernel keeps its own scale and offset. "
        + "F7 has the shares 0.1, 0.2, 0.2, 0.2, 0.1, 0.2, and its Schaffer's F7 reads the first coordinates instead of its own part, "
        + "so a fifth of the rotated coordinates have no effect. "
        + "F9 gives the bent cigar λ = 1e-26, and does not rotate its fifth component. "
        + "F10 has three components, of which Schwefel's is not rotated and HGBat is. "
        + "F11 has λ = 5e-4, 1, 10, 1, 10. "
        + "F9 to F12 have matrices with condition numbers of up to 129. Schwefel's constant is 418.9828872724338."
)]
public sealed class Cec2022 : IFunction
{
    private static readonly CecSuite Suite = new("cec2022", [10, 20], Cec2022Definitions.Of);

    private IFunction _function = null!;

    [Parameter(
        "Which function: 1 unimodal, 2 to 5 multimodal, 6 to 8 hybrids, 9 to 12 compositions.",
        Min = 1,
        Max = 12,
        Required = true,
        Constant = true
    )]
    public int Id { get; set; }

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        CecLandscape landscape = Suite.Landscape(Id, context.Dimension);
        _function = landscape.CreateFunction();
        return landscape.Info;
    }

    /// <inheritdoc/>
    [MethodImpl(Optimised)]
    public double Evaluate(ReadOnlySpan<double> x) => _function.Evaluate(x);
}
