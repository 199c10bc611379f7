using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>A point that the first swarm must hold.</summary>
/// <param name="Variables">The problem's, by which choices are written as words.</param>
internal sealed record Guess(double[] Point, Variable[] Variables, Location At)
{
    public static Format<Guess[]> Format { get; } =
        new(
            new ListShape(new EitherShape(new ListShape(new TextShape()), new NamedItemsShape(new TextShape()))),
            ReadAll,
            (guesses, _) => new ListNode([.. guesses.Select(guess => guess.Describe())])
        );

    private static Guess[]? ReadAll(GivenValue given)
    {
        if (given.Node is ListNode { Items.Count: 0 } || given.Earlier.FaultyKeys.Contains(ProblemKeys.Variables))
        {
            return null;
        }

        Variable[] variables = given.Earlier.Get(ProblemKeys.Variables);
        int dimension = given.Earlier.Get(ProblemKeys.Dimension);
        List<Node> nodes = given.Node is ListNode { Items: [ListNode or MapNode, ..] } several ? several.Items : [given.Node];
        List<Guess> guesses = [];
        foreach (Node node in nodes)
        {
            List<Node>? items = node is MapNode named ? InOrder(named, variables, given.Reader) : ValueReader.Items(node);
            if (items?.Count == dimension)
            {
                double[] point = [.. items.Select((item, d) => ReadCoordinate(item, variables.ElementAtOrDefault(d), given.Reader))];
                guesses.Add(new Guess(point, variables, node.At));
            }
            else if (items is not null && dimension > 0)
            {
                given.Reader.Refuse(node, "A guess", $"a list of {Names.Count(dimension, "value")}, one for each coordinate");
            }
        }

        return guesses.Count == 0 ? null : [.. guesses];
    }

    private static List<Node>? InOrder(MapNode named, Variable[] variables, ValueReader values)
    {
        if (variables.Length == 0)
        {
            values.Diagnostics.Add(named.At, "This guess gives names, but the problem has no variables. Give a list of numbers.");
            return null;
        }

        string[] keys = Array.ConvertAll(variables, variable => Names.Normalise(variable.Name));
        values.Map(named, "a guess", keys);
        string[] missing = [.. variables.Where((_, d) => named[keys[d]] is null).Select(variable => variable.Name)];
        if (missing.Length > 0)
        {
            values.Diagnostics.Add(named.At, $"This guess lacks {string.Join(", ", missing)}. Give a value for each variable.");
            return null;
        }

        return [.. keys.Select(key => named[key]!)];
    }

    private static double ReadCoordinate(Node item, Variable? variable, ValueReader values)
    {
        if (variable is null)
        {
            return values.Number(item, "Each number of a guess") ?? 0;
        }

        string what = $"The guess of {variable.Name}";
        if (variable.Choices is { } words)
        {
            int index = Array.IndexOf(words, (item as ScalarNode)?.Text);
            if (index < 0)
            {
                values.Refuse(item, what, $"one of {Names.Printable(string.Join(", ", words))}");
            }

            return Math.Max(index, 0);
        }

        double value = values.Number(item, what, variable.Lower, variable.Upper) ?? 0;
        if (variable.IsInteger && !double.IsInteger(value))
        {
            values.Refuse(item, what, "a whole number");
        }

        return value;
    }

    private ListNode Describe() => new([.. Point.Select(DescribeCoordinate)]);

    private Node DescribeCoordinate(double value, int d) =>
        Variables.ElementAtOrDefault(d)?.Choices is { } words ? YamlWriter.Text(words[(int)value]) : YamlWriter.Value(value)!;
}
