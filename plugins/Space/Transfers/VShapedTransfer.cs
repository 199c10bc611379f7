namespace PsoPlug.Space;

/// <summary>A transfer whose curve is the chance that a bit flips.</summary>
public abstract class VShapedTransfer : ITransfer
{
    private protected VShapedTransfer() { }

    /// <inheritdoc/>
    public bool NextBit(bool bit, double velocity, RandomSource random) => bit ^ (random.Uniform() < Chance(Math.Abs(velocity)));

    private protected abstract double Chance(double speed);
}

/// <summary>The V-shaped transfer 1.</summary>
[Component("v1", "The bit flips with chance |erf(√π·v/2)|.", Citation = SShapedTransfer.Source)]
public sealed class TransferV1 : VShapedTransfer
{
    private protected override double Chance(double speed) => Curves.Erf(Math.Sqrt(Math.PI) * speed / 2);
}

/// <summary>The V-shaped transfer 2.</summary>
[Component("v2", "The bit flips with chance |tanh v|.", Citation = SShapedTransfer.Source)]
public sealed class TransferV2 : VShapedTransfer
{
    private protected override double Chance(double speed) => 1 - (2 / (PortableMath.Exp(2 * speed) + 1));
}

/// <summary>The V-shaped transfer 3.</summary>
[Component("v3", "The bit flips with chance |v| / √(1 + v²).", Citation = SShapedTransfer.Source)]
public sealed class TransferV3 : VShapedTransfer
{
    private protected override double Chance(double speed) => 1 / Math.Sqrt(1 + (1 / (speed * speed)));
}

/// <summary>The V-shaped transfer 4.</summary>
[Component("v4", "The bit flips with chance (2/π)·|atan(π·v/2)|.", Citation = SShapedTransfer.Source)]
public sealed class TransferV4 : VShapedTransfer
{
    private protected override double Chance(double speed) => 2 / Math.PI * Curves.Atan(Math.PI * speed / 2);
}
