using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

/// <summary>The keys of a study's <c>figures</c>.</summary>
internal static class FigureKeys
{
    public static readonly KeySet All = new("figures") { CanBeSwept = false };

    public static readonly Key<string?[]> Lines = All.Add<string?[]>(
        new("lines", Formats.List(Formats.Text), Effect.Recorded, "The algorithms that get a line. By default the report chooses.")
    );

    public static readonly Key<double[]> ErrorRange = All.Add<double[]>(
        new(
            "error-range",
            new Format<double[]>(new ListShape(new NumberShape(Min: 0)), ReadRange),
            Effect.Recorded,
            "[lowest, highest]: the range of every axis of errors."
        )
    );

    private static double[]? ReadRange(GivenValue given)
    {
        if (given.Node is ListNode { Items: [Node first, Node second] })
        {
            double? lowest = given.Reader.Number(first, "The lowest error", min: 0);
            double? highest = given.Reader.Number(second, "The highest error", min: 0);
            if (lowest is null || highest is null)
            {
                return null;
            }

            if (lowest < highest)
            {
                return [lowest.Value, highest.Value];
            }
        }

        given.Reader.Refuse(given.Node, given.Name, "two rising numbers, such as [1e-8, 1e4]");
        return null;
    }
}
