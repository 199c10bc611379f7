using PsoPlug.Engine;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Algorithms;

/// <summary>The value of <c>velocity-limit</c>.</summary>
/// <param name="Settings">Null for none.</param>
internal sealed record SpeedLimitSpec(Settings? Settings)
{
    public static Format<SpeedLimitSpec> Format { get; } =
        new(
            new EitherShape(new ChoiceShape(() => ["none"]), new NumberShape(Min: 0), new ScheduleShape(), new ParametersShape(() => Keys)),
            Read,
            (limit, purpose) => limit.Settings?.AddTo(new MapNode(), purpose) ?? YamlWriter.Word("none")
        );

    private static Parameter[] Keys => field ??= Parameter.Of(typeof(VelocityLimit), () => new VelocityLimit(), mayVary: true);

    public VelocityLimit? Create(Algorithm algorithm) => Settings?.ApplyTo(new VelocityLimit(), algorithm);

    private static SpeedLimitSpec Read(GivenValue given)
    {
        Node node = given.Node;
        if (SlotReader.IsNone(node))
        {
            return new SpeedLimitSpec(Settings: null);
        }

        // A number or a schedule is short for the fraction.
        MapNode map =
            node is MapNode full && (full["from"] ?? full["expression"]) is null
                ? full
                : new MapNode([new Entry("fraction", node.At, node)], node.At);
        given.Reader.Map(map, given.Name, Array.ConvertAll(Keys, key => key.Name));
        return new SpeedLimitSpec(given.Context.Slots.ReadSettings(Keys, map, given.Name));
    }
}
