using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>The keys of an objective that is a program. <see cref="CommandSpec"/> writes them, with hashes in place of the files.</summary>
internal static class CommandKeys
{
    private const double LongestTimeout = 4_000_000;
    private const int MostConstraints = 10_000;

    public static readonly KeySet All = new("a command");

    public static readonly Key<Node?> Command = All.Add<Node?>(
        new("command", Formats.AsWritten(new ListShape(new TextShape())), Effect.Consumed, "The program and its arguments.")
    );

    public static readonly Key<string?> Python = All.Add<string?>(
        new("python", Formats.Text, Effect.Consumed, "In place of command: a Python function, as in model.py:cost.")
    );

    public static readonly Key<double> Timeout = All.Add<double>(
        new("timeout", Formats.Number(0.001, LongestTimeout), Effect.Recorded, "The seconds that one evaluation may take.")
        {
            Default = 600,
            AlwaysWritten = true,
        }
    );

    public static readonly Key<bool> PerPoint = All.Add<bool>(
        new(
            "per-point",
            Formats.Flag,
            Effect.ChangesResults,
            "Starts the program anew for each point, with each {name} in its arguments replaced by that variable's value."
        )
        {
            Default = false,
        }
    );

    public static readonly Key<int> Constraints = All.Add<int>(
        new(
            "constraints",
            Formats.Whole(0, MostConstraints),
            Effect.ChangesResults,
            "How many constraints' values the program prints after the objective's, on the same line."
        )
        {
            Default = 0,
        }
    );

    public static readonly Key<int> Objectives = All.Add<int>(
        new(
            "objectives",
            Formats.Whole(1, Engine.Problem.MaxObjectives),
            Effect.ChangesResults,
            "How many objectives' values the program prints on a line, before those of any constraints."
        )
        {
            Default = 1,
        }
    );

    public static readonly Key<bool> Vectorized = All.Add<bool>(
        new("vectorized", Formats.Flag, Effect.ChangesResults, "Gives the Python function a whole batch, with a row for each point.")
        {
            Default = false,
        }
    );

    public static readonly Key<bool> Record = All.Add<bool>(
        new("record", Formats.Flag, Effect.Recorded, "Records every answer of a Python function, even if it takes under a millisecond.")
        {
            Default = false,
        }
    );

    public static readonly Key<Node?> Files = All.Add<Node?>(
        new(
            "files",
            Formats.AsWritten(new ListShape(new TextShape())),
            Effect.Consumed,
            "Further files and folders that the program depends on. A script or an expression takes this key too."
        )
    );

    public static readonly Key<string?> Frozen = All.Add<string?>(
        new("frozen", Formats.Text, Effect.Consumed, "In resolved.yaml and tuned.yaml, the folder in which the program starts.")
    );
}
