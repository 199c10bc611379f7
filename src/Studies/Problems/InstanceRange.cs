using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>The instances that a problem's runs meet in turn.</summary>
/// <param name="Last">After this one the runs start again from the first.</param>
internal sealed record InstanceRange(int First, int? Last)
{
    private const int Highest = int.MaxValue - Limits.Runs;

    private static readonly KeySet RangeKeys = new("instance");

    private static readonly Key<int> FirstKey = RangeKeys.Add<int>(
        new("first", Formats.Whole(1, Highest), Effect.ChangesResults, "The instance of run 1. Each later run takes the next.")
        {
            Default = 1,
            AlwaysWritten = true,
        }
    );

    private static readonly Key<int> LastKey = RangeKeys.Add<int>(
        new("last", Formats.Whole(1, Highest), Effect.ChangesResults, "The instance after which the runs start again from the first.")
    );

    public static Format<InstanceRange> Format { get; } =
        new(new EitherShape(FirstKey.Shape, new MappingShape(RangeKeys)), Read, (range, purpose) => range.Describe(purpose));

    public int Of(int run) => First + (Last is { } last ? (run - 1) % (last - First + 1) : run - 1);

    private static InstanceRange? Read(GivenValue given)
    {
        if (given.Node is not MapNode map)
        {
            return FirstKey.Read(given) is int only ? new InstanceRange(only, only) : null;
        }

        if (Formats.ReadMapping(given, RangeKeys) is not { } values)
        {
            return null;
        }

        var range = new InstanceRange(values.Get(FirstKey), values.Find(LastKey));
        if (range.Last < range.First)
        {
            given.Reader.Refuse(map[LastKey.Name], LastKey.Name, $"a whole number from {range.First:N0} to {Highest:N0}");
            return null;
        }

        return range;
    }

    private Node? Describe(Purpose purpose)
    {
        if (First == Last)
        {
            return YamlWriter.Value(First);
        }

        KeyValues values = new KeyValues(RangeKeys).With(FirstKey, First);
        return (Last is { } last ? values.With(LastKey, last) : values).Describe(purpose);
    }
}
