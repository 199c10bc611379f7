using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>What a key means for the runs, and so where it is written.</summary>
internal enum Effect
{
    /// <summary>It is part of the store key, so changing it supersedes stored runs. resolved.yaml has it too.</summary>
    ChangesResults,

    /// <summary>It changes no run. resolved.yaml has it.</summary>
    Recorded,

    /// <summary>It is used up while the study is read, or written out as other keys.</summary>
    Consumed,
}

/// <summary>The one declaration of a key, behind the reader, the schema, the reference, resolved.yaml and the store key.</summary>
internal abstract class Key(string name, Effect effect, string summary)
{
    public string Name => name;

    public Effect Effect => effect;

    public string Summary => summary;

    /// <summary>
    /// A key is otherwise left out while it has its default, so that one added in a later release changes no store key.
    /// So a new key must never set this.
    /// </summary>
    public bool AlwaysWritten { get; init; }

    /// <summary>For a problem's key: whether the study may give it for all its problems.</summary>
    public bool Inherited { get; init; }

    public abstract Shape Shape { get; }

    public abstract object? DefaultValue { get; }

    /// <summary>Null if the value is faulty, which is then reported, or asks for the default.</summary>
    public abstract object? Read(GivenValue given);

    public abstract Node? Write(object? value, Purpose purpose);
}

internal sealed class Key<T>(string name, Format<T> format, Effect effect, string summary) : Key(name, effect, summary)
{
    private readonly object? _default;

    public T Default
    {
        get => _default is null ? default! : (T)_default;
        init => _default = value;
    }

    public override Shape Shape => format.Shape;

    public override object? DefaultValue => _default;

    public override object? Read(GivenValue given) => format.Read(given);

    public override Node? Write(object? value, Purpose purpose) => value is null ? null : format.Write((T)value, purpose);
}
