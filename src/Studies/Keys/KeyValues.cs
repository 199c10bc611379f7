using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>The values that a study gives to a set of keys.</summary>
internal sealed class KeyValues(KeySet keys, Location at = default)
{
    private readonly Dictionary<Key, Setting> _given = [];

    public bool IsEmpty => _given.Count == 0;

    /// <summary>The keys whose reading reported an error.</summary>
    public List<Key> FaultyKeys { get; } = [];

    public bool Has(Key key) => _given.ContainsKey(key);

    public bool DiffersFromDefault(Key key) => _given.TryGetValue(key, out Setting? setting) && !Equals(setting.Value, key.DefaultValue);

    /// <summary>The value, or else the key's default.</summary>
    public T Get<T>(Key<T> key) => _given.TryGetValue(key, out Setting? setting) ? (T)setting.Value : key.Default;

    /// <summary>The value of a key without a default; null if it is not given.</summary>
    public T? Find<T>(Key<T> key)
        where T : struct => Has(key) ? Get(key) : null;

    /// <summary>Where the value was written, or else the whole mapping.</summary>
    public Location LocationOf(Key key) => _given.TryGetValue(key, out Setting? setting) ? setting.At : at;

    /// <summary>A null value takes the key out.</summary>
    public KeyValues With<T>(Key<T> key, T value)
    {
        var copy = new KeyValues(keys, at);
        foreach ((Key other, Setting setting) in _given)
        {
            copy._given[other] = setting;
        }

        copy._given.Remove(key);
        copy.Set(key, value, LocationOf(key));
        return copy;
    }

    /// <summary>For the reader, before anything else has these values.</summary>
    public void Set(Key key, object? value, Location written)
    {
        if (value is not null)
        {
            _given[key] = new Setting(value, written);
        }
    }

    public MapNode Describe(Purpose purpose) => AddTo(new MapNode(), purpose);

    public MapNode AddTo(MapNode map, Purpose purpose)
    {
        foreach (Key key in keys.Keys)
        {
            if (key.Effect == Effect.ChangesResults || (key.Effect == Effect.Recorded && purpose.IsResolvedStudy))
            {
                map.Add(key.Name, Write(key, purpose));
            }
        }

        return map;
    }

    private Node? Write(Key key, Purpose purpose)
    {
        object? value = _given.TryGetValue(key, out Setting? setting) ? setting.Value : key.DefaultValue;
        if (!key.AlwaysWritten && Equals(value, key.DefaultValue))
        {
            return null;
        }

        return key.Write(value, purpose);
    }

    private sealed record Setting(object Value, Location At);
}
