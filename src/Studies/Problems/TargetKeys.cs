using PsoPlug.Engine;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;

namespace PsoPlug.Studies.Problems;

/// <summary>The keys of <c>success</c> and of <c>stop</c>.</summary>
internal sealed class TargetKeys
{
    public static readonly TargetKeys Success = new("success");

    public static readonly TargetKeys Stop = new("stop");

    public static readonly Key<long> Stagnation = Stop.All.Add<long>(
        new(
            "stagnation",
            Formats.LargeWhole(2, Limits.Budget),
            Effect.ChangesResults,
            "This many iterations in a row bring no better point."
        )
    );

    private readonly Key<double> _error;
    private readonly Key<double> _distance;
    private readonly Key<double> _value;

    private TargetKeys(string subject)
    {
        All = new KeySet(subject);
        _error = All.Add<double>(new("error", Formats.Number(min: 0), Effect.ChangesResults, "The value is within this of the optimum."));
        _distance = All.Add<double>(
            new("distance", Formats.Number(min: 0), Effect.ChangesResults, "The point is within this of the optimum's position.")
        );
        _value = All.Add<double>(new("value", Formats.Number(), Effect.ChangesResults, "The value is this or better."));
    }

    public KeySet All { get; }

    public Target? ToTarget(KeyValues? values)
    {
        if (values is null || !(values.Has(_error) || values.Has(_distance) || values.Has(_value)))
        {
            return null;
        }

        return new Target
        {
            Error = values.Find(_error),
            Distance = values.Find(_distance),
            Value = values.Find(_value),
        };
    }
}
