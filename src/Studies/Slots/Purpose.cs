using PsoPlug.Studies.Components;

namespace PsoPlug.Studies.Slots;

/// <summary>What settings are written out for.</summary>
/// <param name="WithCode">Whether to add revisions and content hashes.</param>
/// <param name="Locate">For the resolved study: gives the path of a source's copy.</param>
internal sealed record Purpose(bool WithCode, Func<Source, string>? Locate = null)
{
    /// <summary>For seeds, which stay the same when a script is edited.</summary>
    public static readonly Purpose Seed = new(WithCode: false);

    /// <summary>For the text by which stored runs are found.</summary>
    public static readonly Purpose StoreKey = new(WithCode: true);

    public bool IsResolvedStudy => Locate is not null;
}
