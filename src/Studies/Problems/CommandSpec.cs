using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>A study's <c>{command: [...]}</c>.</summary>
/// <param name="Arguments">As written, the program first.</param>
/// <param name="Program">The program's full path.</param>
internal sealed record CommandSpec(string[] Arguments, string Program, ObjectiveFiles Files, KeyValues Values) : IFunctionSpec
{
    public string Name =>
        Path.GetFileNameWithoutExtension(Array.FindLast(Arguments, word => File.Exists(Path.Combine(Files.Folder, word))) ?? Arguments[0]);

    public double Timeout => Values.Get(CommandKeys.Timeout);

    public bool IsPerPoint => Values.Get(CommandKeys.PerPoint);

    /// <summary>How many constraints' values follow the objective's in each answer.</summary>
    public int ConstraintCount => Values.Get(CommandKeys.Constraints);

    /// <summary>How messages name it.</summary>
    public string Shown => $"'{Names.Printable(string.Join(' ', Arguments))}'";

    public static CommandSpec? Read(MapNode map, ReadingContext context)
    {
        int errors = context.Diagnostics.Count;
        CommandKeys.All.Check(map, context.Values);
        KeyValues values = CommandKeys.All.Read(map, context);
        if (map[CommandKeys.Command.Name] is not ListNode { Items.Count: > 0 } words)
        {
            Node given = map.Find(CommandKeys.Command.Name)!.Value;
            context.Values.Refuse(given, "command", "a list of the program and its arguments, such as [python3, model.py]");
            return null;
        }

        string folder = ObjectiveFiles.FolderOf(map, context);
        string[] arguments = [.. words.Items.Select(word => ReadWord(word, folder, context.Values))];
        string? onPath = arguments[0].Contains('/') ? null : Programs.FindOnPath(arguments[0]);
        string? program = onPath ?? Programs.FindAt(Paths.Resolve(folder, arguments[0]));
        if (program is null)
        {
            context.Diagnostics.Add(
                words.Items[0].At,
                $"There is no program {words.Items[0].Shown} on the PATH or beside the study. "
                    + "No shell is used: give each argument as an item of the list."
            );
            return null;
        }

        List<string> named = [.. arguments.Skip(1).Where(word => File.Exists(Path.Combine(folder, word)))];
        if (onPath is null)
        {
            // Windows may have added an ending.
            named.Insert(0, arguments[0] + program[Paths.Resolve(folder, arguments[0]).Length..]);
        }

        var files = ObjectiveFiles.Read(map, folder, arguments, [.. named], context);
        return context.Diagnostics.Count > errors ? null : new CommandSpec(arguments, program, files, values);
    }

    public Node Describe(Purpose purpose) => Values.AddTo(Files.AddTo(DescribeArguments(), purpose), purpose);

    /// <summary>The texts that may stand for it in the keys of a store of format 1.</summary>
    public IEnumerable<string> FormerKeys() =>
        Files
            .FormerCodes()
            .Select(code => DescribeArguments().Add("code", YamlWriter.Word(code)))
            .Select(function => YamlWriter.Flow(Values.AddTo(function, Purpose.StoreKey)));

    private static string ReadWord(Node node, string folder, ValueReader values)
    {
        if (node is MapNode { Entries: [{ Value: ScalarNode { IsEmpty: true } } name] })
        {
            string mended = $"\"{{{Names.Printable(name.Written, 60)}}}\"";
            values.Diagnostics.Add(node.At, $"YAML reads braces as a mapping. Put them in quotes: {mended}.");
            return "";
        }

        string word = values.Text(node, "Each word of a command", mayBeBlank: true) ?? "";
        bool isFile = !word.Contains('\n') && File.Exists(Paths.Resolve(folder, word));
        return isFile ? Paths.WithSlashes(word) : word;
    }

    private MapNode DescribeArguments() => new MapNode().Add(CommandKeys.Command.Name, YamlWriter.Value(Arguments));
}
