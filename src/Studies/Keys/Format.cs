using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>How one type of value is read, written and described.</summary>
/// <param name="read">Gives a <typeparamref name="T"/>, or null for a value that is faulty or asks for the default.</param>
/// <param name="write">By default <see cref="YamlWriter.Value"/>.</param>
internal sealed class Format<T>(Shape shape, Func<GivenValue, object?> read, Func<T, Purpose, Node?>? write = null)
{
    public Shape Shape => shape;

    public object? Read(GivenValue given) => read(given);

    public Node? Write(T value, Purpose purpose) => write is null ? YamlWriter.Value(value) : write(value, purpose);
}

/// <summary>A value that is about to be read.</summary>
/// <param name="Name">How messages name it.</param>
/// <param name="Earlier">The keys of its mapping that are declared before it.</param>
internal sealed record GivenValue(Node Node, string Name, ReadingContext Context, KeyValues Earlier)
{
    public ValueReader Reader => Context.Values;
}
