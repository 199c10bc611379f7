using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>The keys of each of a problem's <c>variables</c>, and how those are read and written.</summary>
internal static class VariableKeys
{
    public static readonly KeySet All = new("a variable");

    private static readonly Key<WrittenBounds?> Bounds = All.Add<WrittenBounds?>(
        new("bounds", BoxReader.Format("bounds"), Effect.ChangesResults, "The variable's range, as [lower, upper].")
    );

    private static readonly Key<bool> Log = All.Add<bool>(
        new("log", Formats.Flag, Effect.ChangesResults, "Searches on a logarithmic scale, so that each power of ten gets the same share.")
        {
            Default = false,
        }
    );

    private static readonly Key<bool> Integer = All.Add<bool>(
        new("integer", Formats.Flag, Effect.ChangesResults, "Takes whole numbers alone.") { Default = false }
    );

    private static readonly Key<string?[]?> Choices = All.Add<string?[]?>(
        new("choices", Formats.List(Formats.Text)!, Effect.ChangesResults, "The words that the variable can be, in place of bounds.")
    );

    public static Format<Variable[]> Format { get; } =
        new(new NamedItemsShape(new EitherShape(new MappingShape(All), Bounds.Shape)), ReadAll, Describe);

    private static Variable[]? ReadAll(GivenValue given)
    {
        if (given.Node is not MapNode { Entries.Count: > 0 } map)
        {
            given.Reader.Refuse(given.Node, given.Name, "a mapping of names to ranges, such as {rate: {bounds: [0, 1]}}");
            return null;
        }

        // A faulty variable keeps its place, or every expression and guess that names it would be reported too.
        return [.. map.Entries.Select(entry => Read(entry, given.Context) ?? new Variable(entry.Written, 0, 0))];
    }

    private static Variable? Read(Entry entry, ReadingContext context)
    {
        string name = entry.Written;
        if (!Placeholders.IsName(name))
        {
            context.Diagnostics.Add(
                entry.At,
                $"'{Names.Printable(name, 60)}' cannot name a variable. Start with a letter, and go on with letters, digits, _ and -."
            );
            return null;
        }

        Node node = entry.Value;
        if (node is ListNode list && !MayBeRange(list))
        {
            context.Diagnostics.Add(
                node.At,
                $"A list after a variable's name is its range, as [lower, upper]. For choices, write {name}: {{choices: {Names.Printable(YamlWriter.Flow(list))}}}."
            );
            return null;
        }

        if (node is ListNode || (node is MapNode ends && ends.Find("min") is not null && ends.Find("max") is not null))
        {
            node = WithBoundsKey(node);
        }

        int errors = context.Diagnostics.Count;
        if (All.Check(node, context.Values) is not { } map)
        {
            return null;
        }

        KeyValues values = All.Read(map, context);
        if (context.Diagnostics.Count > errors)
        {
            return null;
        }

        if (FindFault(values) is { } fault)
        {
            context.Diagnostics.Add(entry.At, $"The variable {name} {fault}");
            return null;
        }

        if (values.Get(Choices) is { } words)
        {
            return new Variable(name, 0, words.Length - 1) { IsInteger = true, Choices = words! };
        }

        WrittenBounds bounds = values.Get(Bounds)!;
        return new Variable(name, bounds.Lower[0], bounds.Upper[0]) { IsInteger = values.Get(Integer), IsLogarithmic = values.Get(Log) };
    }

    private static bool MayBeRange(ListNode list) =>
        list.Items.Count <= 2 && !list.Items.TrueForAll(item => item is ScalarNode word && NumberText.Parse(word.Text) is null);

    /// <summary>A variable may give its range without the word bounds.</summary>
    private static MapNode WithBoundsKey(Node node)
    {
        if (node is not MapNode map)
        {
            return new MapNode([new Entry(Bounds.Name, node.At, node)], node.At);
        }

        var ends = new MapNode(map.Entries.FindAll(entry => entry.Key is "min" or "max"), map.At);
        return map.Without("min", "max").Add(Bounds.Name, ends);
    }

    private static string? FindFault(KeyValues values)
    {
        WrittenBounds? bounds = values.Get(Bounds);
        if (values.Get(Choices) is { } words)
        {
            if (bounds is not null || values.Get(Log) || values.Get(Integer))
            {
                return "has choices, so it takes no bounds, log or integer. Remove those.";
            }

            return words.Distinct().Count() < words.Length ? "has one of its choices twice. Remove the second." : null;
        }

        if (bounds is not { Lower: [double lower], Upper: [double upper] })
        {
            return "needs one range or its choices, as in {bounds: [0, 1]} or {choices: [linear, rbf]}.";
        }

        if (values.Get(Log) && lower <= 0)
        {
            return $"is logarithmic, so its bounds must be above 0, but the lower one is {Numbers.Exact(lower)}.";
        }

        return values.Get(Integer) && Math.Ceiling(lower) > upper ? "is an integer, but its bounds hold no whole number." : null;
    }

    private static MapNode Describe(Variable[] variables, Purpose purpose)
    {
        var map = new MapNode();
        foreach (Variable variable in variables)
        {
            map.Add(variable.Name, ValuesOf(variable).Describe(purpose));
        }

        return map;
    }

    private static KeyValues ValuesOf(Variable variable)
    {
        var values = new KeyValues(All);
        if (variable.Choices is not null)
        {
            return values.With(Choices, variable.Choices);
        }

        return values
            .With(Bounds, new WrittenBounds([variable.Lower], [variable.Upper]))
            .With(Log, variable.IsLogarithmic)
            .With(Integer, variable.IsInteger);
    }
}
