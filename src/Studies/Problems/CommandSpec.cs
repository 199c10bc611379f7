using System.Diagnostics.CodeAnalysis;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>A study's <c>{command: [...]}</c> or <c>{python: …}</c>.</summary>
/// <param name="Arguments">As written, the program first.</param>
/// <param name="Program">The program's full path.</param>
internal sealed record CommandSpec(string[] Arguments, string Program, ObjectiveFiles Files, KeyValues Values) : IFunctionSpec
{
    /// <summary>Null for a command.</summary>
    public PythonTarget? Python { get; private init; }

    public string Name =>
        Python?.Function
        ?? Path.GetFileNameWithoutExtension(
            Array.FindLast(Arguments, word => File.Exists(Path.Combine(Files.Folder, word))) ?? Arguments[0]
        );

    public double Timeout => Values.Get(CommandKeys.Timeout);

    public bool IsPerPoint => Values.Get(CommandKeys.PerPoint);

    /// <summary>How many constraints' values follow the objective's in each answer.</summary>
    public int ConstraintCount => Values.Get(CommandKeys.Constraints);

    public int ObjectiveCount => Values.Get(CommandKeys.Objectives);

    /// <summary>The numbers in each answer.</summary>
    public int Outputs => ObjectiveCount + ConstraintCount;

    /// <summary>How messages name it.</summary>
    public string Shown => $"'{Names.Printable(string.Join(' ', Arguments))}'";

    /// <summary>Whether a mapping is one of these, and no component that has a parameter python.</summary>
    public static bool IsWritten([NotNullWhen(true)] MapNode? map) =>
        map?.Find(CommandKeys.Command.Name) is not null || (map?.Find(CommandKeys.Python.Name) is not null && map.Find("use") is null);

    /// <param name="isSearch">If so, the code beside it is watched too, as no stored point can show that it has changed.</param>
    public static CommandSpec? Read(MapNode map, ReadingContext context, bool isSearch = false)
    {
        int errors = context.Diagnostics.Count;
        CommandKeys.All.Check(map, context.Values);
        KeyValues values = CommandKeys.All.Read(map, context);
        RefuseKeysWithoutEffect(map, context.Diagnostics, isSearch);
        if (map.Find(CommandKeys.Command.Name) is null)
        {
            CommandSpec? function = ReadPython(map, values, context);
            return context.Diagnostics.Count > errors ? null : function;
        }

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

        var files = ObjectiveFiles.Read(map, folder, arguments, isSearch ? NeighbourCode.With(named, folder) : [.. named], context);
        return context.Diagnostics.Count > errors ? null : new CommandSpec(arguments, program, files, values);
    }

    /// <summary>All Python functions have the same seeds, so that a lambda gives the numbers of the same function in a file.</summary>
    public Node Describe(Purpose purpose) =>
        Python is not null && purpose == Purpose.Seed
            ? YamlWriter.Word(CommandKeys.Python.Name)
            : Values.AddTo(Files.AddTo(DescribeArguments(), purpose), purpose);

    /// <summary>The texts that may stand for it in the keys of a store of format 1.</summary>
    public IEnumerable<string> FormerKeys() =>
        Files
            .FormerCodes()
            .Select(code => DescribeArguments().Add("code", YamlWriter.Word(code)))
            .Select(function => YamlWriter.Flow(Values.AddTo(function, Purpose.StoreKey)));

    private static void RefuseKeysWithoutEffect(MapNode map, Diagnostics diagnostics, bool isSearch)
    {
        Key[] ofPython = [CommandKeys.Python, CommandKeys.Vectorized, CommandKeys.Record];
        Key[] ofObjectives =
        [
            CommandKeys.PerPoint,
            CommandKeys.Constraints,
            CommandKeys.Objectives,
            CommandKeys.Vectorized,
            CommandKeys.Record,
        ];
        void Refuse(Key[] keys, string cause)
        {
            foreach (Entry entry in keys.Select(key => map.Find(key.Name)).OfType<Entry>())
            {
                diagnostics.Add(entry.At, $"{entry.Key} has no effect, as {cause}. Leave it out.");
            }
        }

        bool isCommand = map.Find(CommandKeys.Command.Name) is not null;
        Refuse(isSearch ? ofObjectives : [], "this is a search and no objective");
        Refuse(isCommand ? ofPython : [CommandKeys.PerPoint], isCommand ? "this is a command" : "this is a Python function");
    }

    private static CommandSpec? ReadPython(MapNode map, KeyValues values, ReadingContext context)
    {
        Node written = map.Find(CommandKeys.Python.Name)!.Value;
        if (PythonTarget.Parse(values.Get(CommandKeys.Python) ?? "") is not { } target)
        {
            context.Values.Refuse(written, "python", "a file and a function in it, such as \"model.py:cost\"");
            return null;
        }

        string folder = ObjectiveFiles.FolderOf(map, context);
        string? interpreter = target.IsInCaller
            ? Environment.GetEnvironmentVariable(PythonTarget.CallerVariable)
            : PythonTarget.Interpreter;
        if (interpreter is null || (target.IsFile && !File.Exists(Paths.Resolve(folder, target.Module))))
        {
            string cause = (interpreter, target.IsInCaller) switch
            {
                (null, true) => "This function was a callable of a Python session, and can be run only from there, by psoplug.run.",
                (null, false) =>
                    $"There is no Python on the PATH. Install it with NumPy, or set {PythonTarget.InterpreterVariable} to its path.",
                _ => $"There is no file {Paths.Show(Paths.Resolve(folder, target.Module))}. Paths are relative to the study file.",
            };
            context.Diagnostics.Add(written.At, cause);
            return null;
        }

        string[] arguments = [target.ToString()];
        var files = ObjectiveFiles.Read(map, folder, arguments, NeighbourCode.With(target.IsFile ? [target.Module] : [], folder), context);
        return new CommandSpec(arguments, interpreter, files, values) { Python = target };
    }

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

    private MapNode DescribeArguments() =>
        Python is null
            ? new MapNode().Add(CommandKeys.Command.Name, YamlWriter.Value(Arguments))
            : new MapNode().Add(CommandKeys.Python.Name, YamlWriter.Text(Arguments[0]));
}
