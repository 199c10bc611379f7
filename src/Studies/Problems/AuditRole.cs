namespace PsoPlug.Studies.Problems;

/// <summary>Stores hold these numbers.</summary>
internal enum AuditKind
{
    Shifted = 0,
    Rotated = 1,

    /// <summary>An objective without information.</summary>
    Blind = 2,
}

/// <summary>Why the audit added a problem.</summary>
/// <param name="Original">The index of the study's problem that it was made from.</param>
internal sealed record AuditRole(int Original, AuditKind Kind);
