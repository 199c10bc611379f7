using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>Reads an objective, a constraint or an equality: a component, an expression or a program.</summary>
internal static class FunctionReader
{
    public static Format<IFunctionSpec> Format(FormulaRole role) =>
        new(new ComponentShape(Kind.Function), given => Read(given, role), (function, purpose) => function.Describe(purpose));

    private static IFunctionSpec? Read(GivenValue given, FormulaRole role)
    {
        ReadingContext context = given.Context;
        var map = given.Node as MapNode;
        if (CommandSpec.IsWritten(map))
        {
            return context.ReadOnce(map, () => CommandSpec.Read(map, context));
        }

        Variable[] variables = given.Earlier.Get(ProblemKeys.Variables);
        var scope = new FormulaScope(Array.ConvertAll(variables, variable => new FormulaVariable(variable.Name, variable.Choices)), role);
        if (map?.Find(CommandKeys.Files.Name) is null || context.Slots.HasParameter(Kind.Function, map, CommandKeys.Files.Name))
        {
            return ReadComponent(given.Node, scope, context);
        }

        ComponentSpec? component = ReadComponent(map.Without(CommandKeys.Files.Name, CommandKeys.Frozen.Name), scope, context);
        ObjectiveFiles files = context.ReadOnce(map, () => ReadFiles(map, context))!;
        return component is null || files.Listed.Length == 0 ? component : new ComponentWithFiles(component, files);
    }

    private static ComponentSpec? ReadComponent(Node node, FormulaScope scope, ReadingContext context)
    {
        if (node is not MapNode map || map["expression"] is not ListNode { Items.Count: > 1 } list || scope.Role != FormulaRole.Value)
        {
            return context.Slots.Read(Kind.Function, node, scope);
        }

        ComponentSpec[] read =
        [
            .. list.Items.Select(item => context.Slots.Read(Kind.Function, map.With("expression", item), scope)).OfType<ComponentSpec>(),
        ];
        return read.Length < list.Items.Count ? null : read[0] with { FurtherObjectives = read[1..] };
    }

    private static ObjectiveFiles ReadFiles(MapNode map, ReadingContext context)
    {
        var files = ObjectiveFiles.Read(map, ObjectiveFiles.FolderOf(map, context), arguments: [], named: [], context);

        // A program starts in its folder, but a script runs in this process.
        if (map[CommandKeys.Frozen.Name] is not null && files.FindDifferentIn(Environment.CurrentDirectory) is { } changed)
        {
            context.Diagnostics.Add(
                map.At,
                $"The function would read {changed} from the working folder, where it has changed since this study was resolved. "
                    + $"Run or submit the original study again, or start psoplug in {Paths.Show(files.Folder)}, which has the copy."
            );
        }

        return files;
    }
}
