namespace PsoPlug.Space;

/// <summary>Lets particles fly.</summary>
[Component("none", "Particles may leave the box, and are evaluated there. A run whose best point is outside is infeasible.", Revision = 2)]
public sealed class NoBoundary : IBoundary
{
    /// <inheritdoc/>
    public bool Confines => false;

    /// <inheritdoc/>
    public void Repair(Span<double> position, Span<double> velocity, PointContext context)
    {
        // Outside is allowed.
    }
}
