using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;

namespace PsoPlug.Studies;

/// <summary>A study's <c>cluster</c> key.</summary>
/// <param name="Throttle">The most tasks that may run at once.</param>
/// <param name="Sbatch">Further arguments for sbatch.</param>
internal sealed record ClusterSettings(
    int? Shards,
    string? Partition,
    string? Account,
    string? Time,
    string? Memory,
    int? Cpus,
    int? Throttle,
    string[] Sbatch
)
{
    public static readonly KeySet Keys = new("cluster") { CanBeSwept = false };

    private static readonly Key<int> ShardsKey = Add("shards", Formats.Whole(1, Limits.Shards), "The number of tasks.");
    private static readonly Key<string?> PartitionKey = Add("partition", Formats.Text, "The partition.");
    private static readonly Key<string?> AccountKey = Add("account", Formats.Text, "The account to charge.");
    private static readonly Key<string?> TimeKey = Add("time", Formats.Text, "Each task's time limit, as sbatch takes it.");
    private static readonly Key<string?> MemoryKey = Add("memory", Formats.Text, "Each task's memory, as in 2G.");
    private static readonly Key<int> CpusKey = Add("cpus", Formats.Whole(1, Limits.Workers), "Each task's CPUs.");
    private static readonly Key<int> ThrottleKey = Add("throttle", Formats.Whole(1, Limits.Shards), "The most tasks that run at once.");

    private static readonly Key<string[]> SbatchKey = Add(
        "sbatch",
        Formats.List(new Format<string>(new TextShape(), ReadOption)),
        "Further options for sbatch, such as --qos=long."
    );

    public static ClusterSettings Of(KeyValues? given)
    {
        KeyValues values = given ?? new KeyValues(Keys);
        return new ClusterSettings(
            values.Find(ShardsKey),
            values.Get(PartitionKey),
            values.Get(AccountKey),
            values.Get(TimeKey),
            values.Get(MemoryKey),
            values.Find(CpusKey),
            values.Find(ThrottleKey),
            values.Get(SbatchKey) ?? []
        );
    }

    /// <summary>sbatch would take any other word for the script.</summary>
    public static bool IsOption(string argument) => argument is ['-', _, ..] and not "--";

    private static Key<T> Add<T>(string name, Format<T> format, string summary) => Keys.Add<T>(new(name, format, Effect.Consumed, summary));

    private static string? ReadOption(GivenValue given)
    {
        string? text = given.Reader.Text(given.Node, "Each item of sbatch");
        if (text is not null && !IsOption(text))
        {
            given.Reader.Refuse(given.Node, "Each item of sbatch", "one option, such as --qos=long");
        }

        return text;
    }
}
