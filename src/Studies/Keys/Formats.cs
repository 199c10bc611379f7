using PsoPlug.Studies.Components;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>The formats that many keys share.</summary>
internal static class Formats
{
    public static Format<bool> Flag { get; } = new(new FlagShape(), given => given.Reader.Flag(given.Node, given.Name));

    public static Format<string?> Text { get; } = new(new TextShape(), given => given.Reader.Text(given.Node, given.Name));

    public static Format<double> Number(double min = double.NegativeInfinity, double max = double.PositiveInfinity) =>
        new(new NumberShape(min, max), given => given.Reader.Number(given.Node, given.Name, min, max));

    public static Format<int> Whole(int min, int max) =>
        new(new NumberShape(min, max, IsWhole: true), given => (int?)given.Reader.Whole(given.Node, given.Name, min, max));

    public static Format<long> LargeWhole(long min, long max) =>
        new(new NumberShape(min, max, IsWhole: true), given => given.Reader.Whole(given.Node, given.Name, min, max));

    /// <summary>A member of an enumeration, by its name in lower case with hyphens.</summary>
    public static Format<T> Choice<T>()
        where T : struct, Enum => new(new ChoiceShape(() => Parameter.Choices(typeof(T))), given => ReadMember(given, typeof(T)));

    /// <summary>A list, or a single item in its place. An empty one asks for the default.</summary>
    public static Format<T[]> List<T>(Format<T> item) =>
        new(
            new ListShape(item.Shape),
            given => ReadItems(given, item),
            (items, purpose) => new ListNode([.. items.Select(each => item.Write(each, purpose)!)])
        );

    /// <summary>A mapping of further keys. An empty one asks for the default.</summary>
    public static Format<KeyValues> Mapping(KeySet keys) =>
        new(new MappingShape(keys), given => ReadMapping(given, keys), (values, purpose) => values.Describe(purpose));

    /// <summary>A value that is left as it was written, for a step of its own.</summary>
    public static Format<Node?> AsWritten(Shape shape) => new(shape, given => given.Node);

    public static Format<ComponentSpec> Component(Kind kind) =>
        new(new ComponentShape(kind), given => given.Context.Slots.Read(kind, given.Node), (spec, purpose) => spec.Describe(purpose));

    /// <summary>Null if the node is no mapping, which is reported, or gives no value.</summary>
    public static KeyValues? ReadMapping(GivenValue given, KeySet keys)
    {
        if (keys.Check(given.Node, given.Reader) is not { } map)
        {
            return null;
        }

        KeyValues values = keys.Read(map, given.Context);
        return values.IsEmpty ? null : values;
    }

    private static object? ReadMember(GivenValue given, Type type) =>
        Parameter.Member(type, given.Reader.Choice(given.Node, given.Name, Parameter.Choices(type)));

    private static T[]? ReadItems<T>(GivenValue given, Format<T> format)
    {
        List<T> items = [];
        foreach (Node node in ValueReader.Items(given.Node))
        {
            if (format.Read(given with { Node = node }) is T item)
            {
                items.Add(item);
            }
        }

        return items.Count == 0 ? null : [.. items];
    }
}
