namespace PsoPlug.Studies.Yaml;

/// <summary>A YAML value and where it was written.</summary>
internal abstract class Node(Location at)
{
    public Location At { get; } = at;

    /// <summary>How a message names the value.</summary>
    public abstract string Shown { get; }
}

internal sealed class ScalarNode(string text, bool quoted = false, Location at = default) : Node(at)
{
    public string Text { get; } = text;

    public bool Quoted { get; } = quoted;

    /// <summary>Set once it has been read as the user's own text, whose letter case matters.</summary>
    public bool IsFreeText { get; set; }

    public bool IsEmpty => !Quoted && Text.Length == 0;

    /// <summary>An explicit null, which asks for the default.</summary>
    public bool IsNull => !Quoted && (Text is "~" or "null" or "Null" or "NULL");

    public override string Shown => IsEmpty ? "empty" : $"'{Names.Printable(Text, 60)}'";

    public bool Is(string name) => Names.Normalise(Text) == name;
}

internal sealed class ListNode(List<Node> items, Location at = default) : Node(at)
{
    public List<Node> Items { get; } = items;

    public override string Shown =>
        Items.Count == 0 ? "an empty list" : $"a list of {Items.Count}: {Names.Printable(YamlWriter.Flow(this), 60)}";
}

/// <param name="Key">Normalised.</param>
internal sealed record Entry(string Key, Location At, Node Value)
{
    /// <summary>The key as it was spelt, for a key that is a name of the user's own.</summary>
    public string Written
    {
        get => field ?? Key;
        init;
    }
}

internal sealed class MapNode(List<Entry> entries, Location at = default) : Node(at)
{
    public MapNode()
        : this([]) { }

    public List<Entry> Entries { get; } = entries;

    public override string Shown => "a mapping";

    /// <summary>Null if the key is absent or its value is null.</summary>
    public Node? this[string key] => Find(key)?.Value is { } value and not ScalarNode { IsNull: true } ? value : null;

    public Entry? Find(string key) => Entries.Find(entry => entry.Key == key);

    /// <summary>For building a mapping; a null value adds nothing.</summary>
    public MapNode Add(string key, Node? value)
    {
        if (value is not null)
        {
            Entries.Add(new Entry(key, value.At, value));
        }

        return this;
    }

    public MapNode With(string key, Node value) => Over(new MapNode([new Entry(key, value.At, value)], At));

    public MapNode Without(params string[] keys) => new(Entries.FindAll(entry => Array.IndexOf(keys, entry.Key) < 0), At);

    /// <summary>This mapping with the other's keys laid over it, at the other's location.</summary>
    public MapNode Over(MapNode other)
    {
        List<Entry> merged = Entries.ConvertAll(entry => other.Find(entry.Key) ?? entry);
        merged.AddRange(other.Entries.FindAll(entry => Find(entry.Key) is null));
        return new MapNode(merged, other.At);
    }
}
