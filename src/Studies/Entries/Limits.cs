namespace PsoPlug.Studies.Entries;

internal static class Limits
{
    public const int Runs = 10_000_000;

    /// <summary>Problems, and likewise algorithms, after sweeps.</summary>
    public const int Entries = 20_000;

    public const int Particles = 1_000_000;
    public const int Workers = 1024;
    public const int Shards = 100_000;
    public const long Budget = 1_000_000_000_000_000;
    public const int NameLength = 200;
}
