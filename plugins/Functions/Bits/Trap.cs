namespace PsoPlug.Functions;

/// <summary>A deceptive function of bits.</summary>
[Component(
    "trap",
    "A sum over blocks of k bits, to be maximised. A block with u ones scores k if u = k, and otherwise k − 1 − u; D at all ones.",
    Binary = true,
    Maximize = true
)]
public sealed class Trap : IFunction
{
    [Parameter("The number k of bits in a block.", Min = 2)]
    public int Block { get; set; } = 5;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context) =>
        context.Dimension % Block == 0
            ? new() { Maximum = context.Dimension }
            : throw new SettingException(
                FormattableString.Invariant($"trap needs a dimension that is a multiple of {Block}, not {context.Dimension}.")
            );

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x)
    {
        int sum = 0;
        for (int first = 0; first < x.Length; first += Block)
        {
            int ones = x.Slice(first, Block).Count(1);
            sum += ones == Block ? Block : Block - 1 - ones;
        }

        return sum;
    }
}
