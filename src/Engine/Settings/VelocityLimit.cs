namespace PsoPlug.Engine;

/// <summary>What becomes of a velocity coordinate over the limit.</summary>
public enum LimitMode
{
    /// <summary>It is set to the limit.</summary>
    Clamp,

    /// <summary>It is set to the limit times a uniform number in [0, 1).</summary>
    Random,
}

/// <summary>A limit on each coordinate of the velocity.</summary>
public sealed class VelocityLimit
{
    [Parameter("The limit, as a share of the box's half-width.", Min = 0, Required = true)]
    public double Fraction { get; set; } = 1;

    [Parameter("A coordinate over the limit becomes the limit (clamp), or the limit times U(0, 1) (random).")]
    public LimitMode Mode { get; set; }
}
