using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Entries;

/// <summary>How a problem or algorithm appears in results: its name, then its swept values.</summary>
internal sealed class Label
{
    /// <summary>The columns of runs.csv that a swept value's name avoids. They are part of labels, so the list can never grow.</summary>
    private static readonly string[] FixedColumns =
        ["problem", "algorithm", "run", "seed", "status", "best", "error", "success", "evaluations", "iterations", "position", "violation"];

    private readonly MapNode? _unnamedEntry;

    public Label(string name, List<SweptValue> sweeps, Location at, MapNode? unnamedEntry = null)
    {
        Name = name;
        Sweeps = sweeps;
        At = at;
        _unnamedEntry = unnamedEntry;
    }

    public string Name { get; }

    public List<SweptValue> Sweeps { get; }

    public Location At { get; }

    /// <summary>A swept function or preset that gave the name is not said twice.</summary>
    public string Text => Name + string.Concat(Sweeps.ConvertAll(sweep => sweep.Value == Name ? "" : $" {sweep.Name}={sweep.Value}"));

    /// <summary>Call it after the entry's values are read, when it is known which of them are free text.</summary>
    public static Label Read(Variant variant, string defaultName, ValueReader values)
    {
        string? name = ReadName(variant.Map["name"], values);
        var label = new Label(name ?? defaultName, [], variant.Map.At, name is null ? variant.Map : null);
        foreach (Choice choice in variant.Choices.FindAll(choice => choice.Path is not ["name"]))
        {
            label.Add(choice.Path, LabelValue.Of(choice.Value));
        }

        // A resolved study has its sweeps written out, and keeps their labels here.
        if (variant.Map["swept"] is MapNode swept)
        {
            swept.Entries.ForEach(entry =>
                label.Sweeps.Add(new SweptValue(entry.Key, values.Text(entry.Value, entry.Key, mayBeBlank: true) ?? ""))
            );
        }
        else
        {
            values.Refuse(variant.Map["swept"], "swept", "a mapping of names to values");
        }

        return label;
    }

    public static string? ReadName(Node? node, ValueReader values)
    {
        string? name = values.Text(node, "name")?.Trim();
        if (name?.Length > Limits.NameLength)
        {
            values.Refuse(node, "name", $"at most {Limits.NameLength} characters long");
        }

        return name;
    }

    /// <summary>Tells unnamed twins apart by the settings in which they differ, and reports the twins that remain.</summary>
    public static void MakeUnique(List<Label> labels, string what, Diagnostics diagnostics)
    {
        foreach (
            IGrouping<string, Label> twins in labels.FindAll(label => label._unnamedEntry is not null).GroupBy(label => label.Text).ToList()
        )
        {
            if (twins.Skip(1).Any())
            {
                AddDifferences([.. twins]);
            }
        }

        Dictionary<string, Label> seen = [];
        foreach (Label label in labels)
        {
            if (!seen.TryAdd(label.Text, label))
            {
                Location first = seen[label.Text].At;
                string remedy =
                    first == label.At
                        ? "Remove the value that its sweep repeats."
                        : $"The first is on line {first.Line}; give this one another name.";
                diagnostics.Add(label.At, $"Two {what} are called '{Names.Printable(label.Text)}'. {remedy}");
            }
        }
    }

    public bool AnswersTo(string name) => Names.Normalise(Text) == Names.Normalise(name) || Names.Normalise(Name) == Names.Normalise(name);

    public MapNode Describe() =>
        new MapNode()
            .Add("name", YamlWriter.Text(Name))
            .Add(
                "swept",
                Sweeps.Count == 0 ? null : new MapNode(Sweeps.ConvertAll(sweep => new Entry(sweep.Name, At, YamlWriter.Text(sweep.Value))))
            );

    private static void AddDifferences(List<Label> twins)
    {
        List<Dictionary<string, string>> settings = twins.ConvertAll(twin => Flatten(twin._unnamedEntry!, "").ToDictionary());
        HashSet<string> differing =
        [
            .. settings
                .SelectMany(each => each.Keys)
                .Distinct()
                .Where(path => settings.Select(each => each.GetValueOrDefault(path)).Distinct().Skip(1).Any()),
        ];
        for (int i = 0; i < twins.Count; i++)
        {
            foreach ((string path, string value) in settings[i].Where(setting => differing.Contains(setting.Key)))
            {
                twins[i].Add(path.Split('\n'), value);
            }
        }
    }

    private static IEnumerable<(string Path, string Value)> Flatten(MapNode map, string prefix) =>
        map.Entries.SelectMany(entry =>
            entry.Value is MapNode inner ? Flatten(inner, $"{prefix}{entry.Key}\n") : [(prefix + entry.Key, LabelValue.Of(entry.Value))]
        );

    /// <summary>Names the value by its last key, or by more of its path where that alone would be unclear or taken.</summary>
    private void Add(string[] path, string value)
    {
        path = path switch
        {
            [_, .., "use"] => path[..^1],
            ["seed"] => ["study", "seed"],
            _ => path,
        };
        int length = path is ["budget" or "success" or "stop", _] or [.., _, "from" or "to" or "curve"] ? 2 : 1;
        string name = string.Join('.', path[^length..]);
        while (FixedColumns.Contains(name) || char.IsDigit(name.FirstOrDefault()) || Sweeps.Exists(sweep => sweep.Name == name))
        {
            length++;
            name = length <= path.Length ? string.Join('.', path[^length..]) : $"swept.{name}";
        }

        Sweeps.Add(new SweptValue(name, value));
    }
}
