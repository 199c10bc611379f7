using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>The keys of one kind of mapping. They are read and written in this order, which store keys depend on.</summary>
/// <param name="subject">How messages name the mapping, as in "a problem".</param>
internal sealed class KeySet(string subject)
{
    private readonly List<Key> _keys = [];

    public string Subject => subject;

    /// <summary>False for the keys that hold for a whole study.</summary>
    public bool CanBeSwept { get; init; } = true;

    public IReadOnlyList<Key> Keys => _keys;

    public string[] Names => [.. _keys.ConvertAll(key => key.Name)];

    public Key<T> Add<T>(Key<T> key)
    {
        _keys.Add(key);
        return key;
    }

    /// <summary>Null if the node is absent or no mapping. It reports unknown keys.</summary>
    public MapNode? Check(Node? node, ValueReader values) => values.Map(node, subject, Names);

    /// <summary>Reads the keys that the mapping has. A faulty one is reported, and keeps its default.</summary>
    public KeyValues Read(MapNode map, ReadingContext context)
    {
        var values = new KeyValues(this, map.At);
        foreach (Key key in _keys)
        {
            if (map[key.Name] is not { } node)
            {
                continue;
            }

            int errors = context.Diagnostics.Count;
            if (!HasKnownMistake(key, node, context.Diagnostics))
            {
                values.Set(key, key.Read(new GivenValue(node, key.Name, context, values)), node.At);
            }

            if (context.Diagnostics.Count > errors)
            {
                values.FaultyKeys.Add(key);
            }
        }

        return values;
    }

    private static bool TakesList(Shape shape) =>
        shape is ListShape or NamedItemsShape || (shape is EitherShape either && either.Options.Any(TakesList));

    private bool HasKnownMistake(Key key, Node node, Diagnostics diagnostics)
    {
        if (!CanBeSwept)
        {
            return false;
        }

        return Mistakes.IsLeftOpen(node, key.Name, diagnostics)
            || (!TakesList(key.Shape) && Mistakes.IsListForSweep(node, key.Name, diagnostics));
    }
}
