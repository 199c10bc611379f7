using PsoPlug.Studies.Keys;

namespace PsoPlug.Studies.Problems;

/// <summary>The keys of a problem's <c>measure</c>.</summary>
internal static class MeasureKeys
{
    public static readonly KeySet All = new("measure");

    public static readonly Key<string?> Name = All.Add<string?>(
        new("name", Formats.Text, Effect.Recorded, "The name that a component gives to Swarm.Record. A run's last value counts.")
    );

    public static readonly Key<Goal> Goal = All.Add<Goal>(
        new("goal", ProblemFormats.Goal, Effect.Recorded, "Whether less or more of it is better.")
    );
}
