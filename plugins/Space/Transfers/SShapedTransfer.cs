namespace PsoPlug.Space;

/// <summary>A transfer whose curve is the chance that a bit becomes 1.</summary>
public abstract class SShapedTransfer : ITransfer
{
    internal const string Source =
        "Mirjalili and Lewis 2013, S-shaped versus V-shaped transfer functions for binary particle swarm optimization";

    private readonly double _steepness;

    private protected SShapedTransfer(double steepness) => _steepness = steepness;

    /// <inheritdoc/>
    public bool NextBit(bool bit, double velocity, RandomSource random) =>
        random.Uniform() < 1 / (1 + PortableMath.Exp(-_steepness * velocity));
}

/// <summary>The S-shaped transfer 1.</summary>
[Component("s1", "The bit becomes 1 with chance 1 / (1 + exp(−2v)), and otherwise 0.", Citation = Source)]
public sealed class TransferS1() : SShapedTransfer(2);

/// <summary>The S-shaped transfer 2.</summary>
[Component(
    "s2",
    "The bit becomes 1 with chance 1 / (1 + exp(−v)), and otherwise 0.",
    Citation = "Kennedy and Eberhart 1997, A discrete binary version of the particle swarm algorithm"
)]
public sealed class TransferS2() : SShapedTransfer(1);

/// <summary>The S-shaped transfer 3.</summary>
[Component("s3", "The bit becomes 1 with chance 1 / (1 + exp(−v/2)), and otherwise 0.", Citation = Source)]
public sealed class TransferS3() : SShapedTransfer(1.0 / 2);

/// <summary>The S-shaped transfer 4.</summary>
[Component("s4", "The bit becomes 1 with chance 1 / (1 + exp(−v/3)), and otherwise 0.", Citation = Source)]
public sealed class TransferS4() : SShapedTransfer(1.0 / 3);
