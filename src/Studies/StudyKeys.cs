using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

internal enum Audit
{
    None,
    Bias,
    Full,
}

internal enum TestChoice
{
    BrunnerMunzel,
    Wilcoxon,
}

/// <summary>The keys at the top of a study file.</summary>
internal static class StudyKeys
{
    public const double DefaultFloor = 1e-8;

    public static readonly KeySet All = new("the study") { CanBeSwept = false };

    public static readonly Key<string?> Name = All.Add<string?>(
        new(
            "name",
            new Format<string?>(new TextShape(), given => Label.ReadName(given.Node, given.Reader)),
            Effect.Recorded,
            "Names the result folder, results/NAME. By default it is the file's name."
        )
    );

    public static readonly Key<Node?> Problems = All.Add<Node?>(
        new(
            "problems",
            Formats.AsWritten(new ListShape(new MappingShape(ProblemKeys.All))),
            Effect.Consumed,
            "What to optimise. A study needs at least one."
        )
    );

    public static readonly Key<Node?> Algorithms = All.Add<Node?>(
        new(
            "algorithms",
            Formats.AsWritten(new ListShape(new EitherShape(AlgorithmKeys.Preset.Shape, new MappingShape(AlgorithmKeys.All)))),
            Effect.Consumed,
            "What to compare: each is a preset's name, or a mapping. By default it is canonical alone."
        )
    );

    public static readonly Key<string?> Baseline = All.Add<string?>(
        new("baseline", Formats.Text, Effect.Recorded, "The algorithm that the others are compared with. By default it is the first.")
    );

    public static readonly Key<string?> Proposed = All.Add<string?>(
        new(
            "proposed",
            Formats.Text,
            Effect.Recorded,
            "The algorithm that the verdict and the tables speak for, against each of the others."
        )
    );

    public static readonly Key<TestChoice> Test = All.Add<TestChoice>(
        new(
            "test",
            Formats.Choice<TestChoice>(),
            Effect.Recorded,
            "The test behind the marks of the tables. The verdict does not depend on it."
        )
        {
            Default = TestChoice.BrunnerMunzel,
        }
    );

    public static readonly Key<Audit> Audit = All.Add<Audit>(
        new(
            "audit",
            Formats.Choice<Audit>(),
            Effect.Recorded,
            "bias also runs each unshifted problem with its optimum moved. full moves it anywhere in the box, adds a rotated twin, "
                + "and runs an objective without information."
        )
        {
            Default = Studies.Audit.None,
        }
    );

    public static readonly Key<double> Floor = All.Add<double>(
        new("floor", Formats.Number(min: 0), Effect.Recorded, "Errors below this compare as equal. 0 compares every digit.")
        {
            Default = DefaultFloor,
        }
    );

    public static readonly Key<KeyValues> Figures = All.Add<KeyValues>(
        new("figures", Formats.Mapping(FigureKeys.All), Effect.Recorded, "What the figures show.")
    );

    public static readonly Key<double> Timeout = All.Add<double>(
        new(
            "timeout",
            Formats.Number(min: double.Epsilon),
            Effect.Recorded,
            "The seconds after which a run fails. Without it, a run fails when no evaluation finishes for 10 minutes."
        )
    );

    public static readonly Key<Node?> Scripts = All.Add<Node?>(
        new(
            "scripts",
            Formats.AsWritten(new ListShape(new TextShape())),
            Effect.Consumed,
            "The paths of .csx files, relative to the study. Those in a folder called scripts beside it need no entry."
        )
    );

    public static readonly Key<Node?> Plugins = All.Add<Node?>(
        new(
            "plugins",
            Formats.AsWritten(new ListShape(new TextShape())),
            Effect.Consumed,
            "The paths of DLLs or their folders, relative to the study. Those in a folder called plugins beside it need no entry."
        )
    );

    public static readonly Key<Node?> Presets = All.Add<Node?>(
        new(
            "presets",
            Formats.AsWritten(new NamedItemsShape(new MappingShape(AlgorithmKeys.All))),
            Effect.Consumed,
            "Presets of your own, by name. They hide bundled ones of the same name."
        )
    );

    public static readonly Key<KeyValues> Cluster = All.Add<KeyValues>(
        new("cluster", Formats.Mapping(ClusterSettings.Keys), Effect.Consumed, "The settings of psoplug submit.")
    );

    /// <summary>They stay as they are written, for the problems to read after their sweeps.</summary>
    static StudyKeys()
    {
        foreach (Key key in ProblemKeys.All.Keys.Where(key => key.Inherited))
        {
            All.Add<Node?>(new(key.Name, Formats.AsWritten(key.Shape), Effect.Consumed, $"{key.Summary} A problem may give its own."));
        }
    }

    /// <summary>Keys that only hold anchors or notes: x-anything, and JSON's $schema.</summary>
    public static bool IsFree(string key) => key.StartsWith("x-", StringComparison.Ordinal) || key == "$schema";
}
