namespace PsoPlug.Functions;

/// <summary>The 24 noiseless functions of the black-box optimisation benchmark, with the instances of COCO.</summary>
[Component(
    "bbob",
    "One of the 24 noiseless BBOB functions, in ±5; each instance has its own minimiser, minimum and rotations, as in COCO.",
    Citation = Citations.Bbob,
    Inferred = "Where COCO's code and the report differ, the code is followed. Dimensions above COCO's 40 use the same construction. "
        + "The rotated functions, which are all but 1 to 5, 8 and 20, may have up to 5,000 dimensions."
)]
public sealed class Bbob : IFunction
{
    // Each run makes its own rotations, of D² numbers in D³ steps: minutes and gigabytes at this limit.
    private const int MaxRotatedDimension = 5_000;

    private IFunction _function = null!;

    [Parameter(
        "Which function: 1 to 5 separable, 6 to 9 moderately and 10 to 14 badly conditioned, 15 to 19 multimodal with a global structure, "
            + "20 to 24 with a weak one.",
        Min = 1,
        Max = 24,
        Required = true,
        Constant = true
    )]
    public int Id { get; set; }

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        context.RequireAtLeastTwo("bbob");
        bool isRotated = Id is not (<= 5 or 8 or 20);
        if (isRotated && context.Dimension > MaxRotatedDimension)
        {
            throw new SettingException(
                FormattableString.Invariant(
                    $"bbob {Id} is rotated, so it may have up to {MaxRotatedDimension:N0} dimensions, not {context.Dimension:N0}. "
                ) + "Use fewer, or a function without a rotation: 1 to 5, 8 or 20."
            );
        }

        _function = Octet.Suits(context.Dimension) ? new BbobFunction<Octet>(Id) : new BbobFunction<Quad>(Id);
        return _function.Prepare(context);
    }

    /// <inheritdoc/>
    [MethodImpl(Optimised)]
    public double Evaluate(ReadOnlySpan<double> x) => _function.Evaluate(x);
}
