using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Keys;

/// <summary>What reading the values of one study needs.</summary>
/// <param name="folder">What paths are relative to.</param>
/// <param name="inputs">Receives each path that was read or looked for.</param>
internal sealed class ReadingContext(ValueReader values, SlotReader slots, string folder, ICollection<string> inputs)
{
    private readonly Dictionary<Node, object> _alreadyRead = [];

    public ValueReader Values => values;

    public Diagnostics Diagnostics => values.Diagnostics;

    public SlotReader Slots => slots;

    public string Folder => folder;

    public ICollection<string> Inputs => inputs;

    /// <summary>Reads a costly value once, however many entries a sweep makes of it.</summary>
    public T? ReadOnce<T>(Node node, Func<T?> read)
        where T : class
    {
        if (_alreadyRead.TryGetValue(node, out object? known))
        {
            return (T)known;
        }

        T? value = read();
        if (value is not null)
        {
            _alreadyRead[node] = value;
        }

        return value;
    }
}
