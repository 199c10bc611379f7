namespace PsoPlug.Studies.Errors;

/// <summary>A place in a file, or with line 0 a whole file or an argument.</summary>
internal readonly record struct Location(string File, int Line = 0, int Column = 0)
{
    private const string BundledPrefix = "(bundled) ";

    /// <summary>Empty for a value that was made, not read.</summary>
    public string File
    {
        get => field ?? "";
        init;
    } = File;

    /// <summary>Whether it is in a bundled preset or suite.</summary>
    public bool IsBundled => File.StartsWith(BundledPrefix, StringComparison.Ordinal);

    /// <summary>What stands for the path of an embedded file. A user's file has a full path, which never starts so.</summary>
    public static string OfBundled(string name) => BundledPrefix + name;

    public override string ToString() => Line > 0 ? $"{Paths.Show(File)}:{Line}:{Column}" : Paths.Show(File);
}
