using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Entries;

/// <summary>The keys that problems and algorithms share. <see cref="Label"/> reads and writes them.</summary>
internal static class LabelKeys
{
    public static Key<Node?> Name(string summary) => new("name", Formats.AsWritten(new TextShape()), Effect.Consumed, summary);

    public static Key<Node?> Swept() =>
        new(
            "swept",
            Formats.AsWritten(new NamedItemsShape(new TextShape())),
            Effect.Consumed,
            "In resolved.yaml, the swept values that are part of the label."
        );
}
