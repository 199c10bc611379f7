namespace PsoPlug.Studies.Components;

/// <summary>A script, plugin or command, with the files that make it up.</summary>
/// <param name="Path">The main file; for a command, its working folder.</param>
/// <param name="Hash">Of the content alone, so that it is the same on every machine.</param>
/// <param name="Files">What a copy needs.</param>
internal sealed record Source(string Path, string Hash, IReadOnlyList<string> Files)
{
    public bool IsBundled { get; init; }

    public bool IsScript { get; init; }

    /// <summary>
    /// The bundled components that a script uses, with their revisions, such as "+cauchy@r1". It is no part of
    /// <see cref="Hash"/>, by which resolved studies name a source.
    /// </summary>
    public string BundledCode { get; init; } = "";

    /// <summary>What stands before the colon in a qualified name.</summary>
    public string Qualifier => IsBundled ? "psoplug" : Names.Normalise(System.IO.Path.GetFileNameWithoutExtension(Path));

    public bool AnswersTo(string qualifier) =>
        qualifier == Qualifier
        || qualifier == Names.Normalise(System.IO.Path.GetFileNameWithoutExtension(Path))
        || ("/" + Names.Normalise(Paths.WithSlashes(Path))).EndsWith("/" + Paths.WithSlashes(qualifier), StringComparison.Ordinal)
        || qualifier == Hash;
}
