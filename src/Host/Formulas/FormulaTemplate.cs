using System.Text;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Formulas;

/// <summary>The script that makes a component of an expression.</summary>
/// <param name="at">Where the expression stands, so that a fault in a run names the study's line.</param>
internal sealed class FormulaTemplate(Kind kind, FormulaScope scope, Location at)
{
    public const string TypeName = Scripts.ClassName + "+Expression";

    private const string PortableFunctions = """
        static double Exp(double x) => PortableMath.Exp(x);
        static double Log(double x) => PortableMath.Log(x);
        static double Log(double x, double newBase) => Log(x) / Log(newBase);
        static double log(double x, double newBase) => Log(x, newBase);
        static double Sin(double x) => PortableMath.Sin(x);
        static double Cos(double x) => PortableMath.Cos(x);
        static double Pow(double x, double y) => PortableMath.Pow(x, y);

        """;

    private static readonly Input[] MutationInputs =
    [
        new("double", "x", "x"),
        new("double", "lower", "c.Lower"),
        new("double", "upper", "c.Upper"),
        new("double", "range", "c.Range"),
        new("RandomSource", "random", "c.Random"),
        new("double", "progress", "c.Swarm.Progress"),
        new("Swarm", "swarm", "c.Swarm"),
        new("int", "particle", "c.Particle"),
        new("int", "index", "c.Index"),
    ];

    private readonly Input[] _inputs = kind == Kind.Function ? FunctionInputs(scope) : MutationInputs;

    public Kind Kind => kind;

    public FormulaScope Scope => scope;

    public string File => at.File;

    /// <summary>The names of the values that the expression sees.</summary>
    public IEnumerable<string> InputNames => _inputs.Select(input => input.Name);

    // The file's name stands within quotes, on one line.
    private string LineDirective => $"#line {Math.Max(at.Line, 1)} \"{at.File.Replace('"', '\'').ReplaceLineEndings(" ")}\"";

    public string Wrap(string code) =>
        $$"""
        {{Head(code)}}{{code}}
        {{LineDirective}}
        ; }
        #line hidden
        {{PortableFunctions}}{{LowerCaseNames()}}
        }
        """;

    /// <summary>Where the code starts in the script that wraps it.</summary>
    public int StartOf(string code) => Head(code).Length;

    /// <summary>A return within brackets is a lambda's.</summary>
    private static bool HasOwnReturn(string code)
    {
        int depth = 0;
        for (int i = 0; i < code.Length; i++)
        {
            if (depth == 0 && code.AsSpan(i).StartsWith("return"))
            {
                return code.Contains(';');
            }

            depth += code[i] == '(' ? 1 : 0;
            depth -= code[i] == ')' ? 1 : 0;
        }

        return false;
    }

    private static Input[] FunctionInputs(FormulaScope scope)
    {
        // Two names that C# cannot tell apart are left out, and can still be had by their index.
        List<Input> all = [.. scope.Variables.Select((variable, index) => InputFor(variable, index, scope.HasFlags))];
        List<Input> inputs = all.FindAll(input => all.Count(other => other.Name == input.Name) == 1);
        if (!inputs.Exists(input => input.Name == "x"))
        {
            inputs.Insert(0, new Input("double[]", "x", "point"));
        }

        return [.. inputs];
    }

    private static Input InputFor(FormulaVariable variable, int index, bool hasFlags)
    {
        string coordinate = $"point[{index}]";
        if (variable.Choices is not { Count: > 0 } choices)
        {
            return new Input("double", variable.Identifier, coordinate);
        }

        bool areNumbers = choices.All(choice => ValueReader.ParseNumber(choice) is { } number && double.IsFinite(number));
        IEnumerable<string> arms = choices.Select((choice, i) => $"{i} => {(areNumbers ? NumberLiteral(choice) : StringLiteral(choice))}");
        string chosen = $"(int){coordinate} switch {{ {string.Join(", ", arms)} }}";
        if (hasFlags && variable.CanBeFlag)
        {
            return new Input("bool", variable.Identifier, $"bool.Parse({chosen})");
        }

        return new Input(areNumbers ? "double" : "string", variable.Identifier, chosen);
    }

    private static string NumberLiteral(string text) => Numbers.Exact(ValueReader.ParseNumber(text)!.Value) + "d";

    private static string StringLiteral(string text) => $"\"{string.Concat(text.Select(letter => $"\\u{(int)letter:X4}"))}\"";

    private static string LowerCaseNames()
    {
        var members = new StringBuilder();
        foreach ((string name, string constant) in MathNames.Constants)
        {
            members.Append(null, $"const double {name} = {constant};\n");
        }

        foreach ((string name, string function) in MathNames.OfOneNumber)
        {
            members.Append(null, $"static double {name}(double x) => {function}(x);\n");
        }

        foreach ((string name, string function) in MathNames.OfTwoNumbers)
        {
            members.Append(null, $"static double {name}(double x, double y) => {function}(x, y);\n");
        }

        return members.ToString();
    }

    private string Head(string code)
    {
        string call = $"Value({string.Join(", ", _inputs.Select(input => input.Value))})";
        string function = $$"""
            class Expression : IFunction
            {
                double[] point;
                public FunctionInfo Prepare(FunctionContext context) { point = new double[context.Dimension]; return new FunctionInfo(); }
                public double Evaluate(ReadOnlySpan<double> x) { x.CopyTo(point); return {{call}}; }
            """;
        string mutation = $$"""
            class Expression : ICoordinateMutation
            {
                public double Mutate(double x, Coordinate c) => {{call}};
            """;
        return $$"""
            using static System.Math;
            {{(kind == Kind.Function ? function : mutation)}}
                static double Value({{string.Join(", ", _inputs.Select(input => $"{input.Type} @{input.Name}"))}})
            {{LineDirective}}
            { {{(HasOwnReturn(code) ? "" : "return")}}
            {{LineDirective}}

            """;
    }

    /// <summary>A value that the expression sees, and the C# that fetches it.</summary>
    private sealed record Input(string Type, string Name, string Value);
}
