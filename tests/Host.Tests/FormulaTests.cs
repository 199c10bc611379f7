using System.Reflection;
using System.Text.RegularExpressions;
using PsoPlug.Host.Formulas;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;

namespace PsoPlug.Host.Tests;

/// <summary>Expressions as people type them. Each stands at line 4, column 20, and is evaluated at (3, 2).</summary>
public sealed class FormulaTests
{
    private static readonly Location Place = new("formulas.yaml", 4, 20);

    private readonly Diagnostics _diagnostics = new();

    [Theory]
    [InlineData("x[0]**2 + sin(x[1] * pi / 4) + x[1]^2", 9 + 1 + 4)]
    [InlineData("“−x[0]² × 2 ÷ 4”", -4.5)]
    [InlineData("np.sqrt(16.) + max(x[0], log(e)) + 5d-1 * x[1].^2", 4 + 3 + 2)]
    [InlineData("Enumerable.Range(1, (int)x[0]).Aggregate(1.0, (product, k) => product * k)", 6)]
    [InlineData("x.Sum(e => e * e) // the sphere", 13)]
    [InlineData("x[1]⁻¹ + x[1]¹⁰ + √(x[0]³ - 2)", 0.5 + 1024 + 5)]
    [InlineData("x.Length * x.Length * x.Length + 1.0 * x.Length * 2000000000", 8 + 4e9)]
    [InlineData("unchecked(x.Length * 2000000000) + x.Length * 1000000000 % 7", 4e9 - 4294967296 + 5)]
    public void Mathematics_has_its_usual_meaning(string code, double expected)
    {
        Assert.Equal(expected, Evaluate(code), 1e-14);
        Assert.Empty(_diagnostics.Warnings);
    }

    [Theory]
    [InlineData("-a^2", "-P(a, 2)")]
    [InlineData("a * b ** -c + d", "a * P(b, -c) + d")]
    [InlineData("2**3**2", "P(2, P(3, 2))")]
    [InlineData("(a^b)^c", "P((P(a, b)), c)")]
    [InlineData("1/2^n/3", "1/P(2, n)/3")]
    [InlineData("f(x[i^2]).Length^g(y)[0].z", "P(f(x[P(i, 2)]).Length, g(y)[0].z)")]
    [InlineData("x[^1]^2", "P(x[^1], 2)")]
    [InlineData("return (a)^2;", "return P((a), 2);")]
    [InlineData("1.e-3 + 1.d0 + 2.*x1.Length", "1.0e-3 + 1.0e0 + 2.0*x1.Length")]
    [InlineData("k == \"a–b^2\"", "k == \"a–b^2\"")]
    [InlineData("a^", "a^")]
    public void Notation_is_translated_with_the_precedence_of_mathematics(string written, string expected)
    {
        var code = new EditedText(written);
        Assert.True(MathNotation.Translate(code, "P"));
        Assert.Equal(expected, code.Text);
    }

    [Theory]
    [InlineData("x[0] + 1/x.Length", 3, "4:27: warning: 1/x.Length divides whole numbers, so the fraction is dropped. Write 1.0 /")]
    [InlineData("x[0]*x[0] + 1d-8", 2, "4:32: warning: 1d-8 is read as 1 - 8. For a power of ten, write 1e-8.")]
    [InlineData("x[0]**2 + x[1]**(1/2)", 10, "4:37: warning: 1/2 divides whole numbers, so it is 0. Write 1.0 / 2,")]
    [InlineData("x.Length * 2000000000 * x[1]", 2 * (4e9 - 4294967296), "4:20: warning: x.Length * 2000000000 multiplies whole numbers")]
    [InlineData("x.Select((v, i) => i*i*i*(i + 1) * v).Sum()", 4, "passes 2147483647. Write 1.0 * i*i*i*(i + 1).")]
    [InlineData("x[0]//2 + 1", 3, "4:24: warning: // starts a comment")]
    [InlineData("2^x[0] / x[1]!", 4, "4:29: warning: C# has no factorial, so x[1]! is just x[1].")]
    [InlineData("x[0] = 1", 1, "4:20: warning: A single = assigns")]
    [InlineData("var a = 2.0;\nreturn a * (10^3);", 18, "5:32: warning: Between whole numbers, ^ is the exclusive or")]
    public void What_CSharp_misreads_keeps_its_value_and_is_pointed_at_also_from_the_cache(string code, double value, string warning)
    {
        Assert.Equal(value, Evaluate(code));
        Assert.Contains(warning, Assert.Single(_diagnostics.Warnings));

        var again = new Diagnostics();
        new Expressions(again).Compile(Kind.Function, code, Place);
        Assert.Equal(_diagnostics.Warnings, again.Warnings);
    }

    [Fact]
    public void An_expression_that_stands_twice_is_pointed_at_twice()
    {
        Studies.Study study = StudyText.Read(
            StudyText.OneProblem
                + """
                algorithms:
                  - {name: a, mutation: {expression: "x + 1/10 * range"}}
                  - name: b
                    mutation:
                      expression: |
                        x + 1/10 * range
                """
        );
        Assert.Equal([":3:43:", ":7:13:"], study.Warnings.Select(line => Regex.Match(line, @":\d+:\d+:").Value));
    }

    [Theory]
    [InlineData("x[0]^x[1]^2", "Write (a^b)^c or a^(b^c).")]
    [InlineData("2x[0] + (x[0])(x[1])", "Write: 2*x[0] + (x[0])*(x[1])")]
    [InlineData("x(1) + sqr(2)", "x(1) is x[0].", "4:27: error: CS0103", "Did you mean 'sqrt'?")]
    [InlineData("sin^2(x[0])", "Write sin(a)^2 for its square")]
    [InlineData("cos⁻¹(x[0])", "asin(a) for its inverse")]
    [InlineData("1 + sin x[0]", "in brackets straight after its name")]
    [InlineData("x₁² + x₂²", "x₁ is x[0].")]
    [InlineData("√x[0]", "write sqrt(a).")]
    [InlineData("|x[0] - 1| + 2", "write abs(a).")]
    [InlineData("100000 * 100000 * x[0]", "Write 1.0 * 100000 * 100000.")]
    [InlineData("x**2", "x is the whole point.")]
    [InlineData("x[0] <= 1", "Put it under constraints")]
    [InlineData("y = x[0] + 1", "Write just: x[0] + 1")]
    public void An_error_shows_the_remedy(string code, params string[] expected)
    {
        string errors = Errors(code, FormulaRole.Value);
        Assert.All(expected, text => Assert.Contains(text, errors));
    }

    [Theory]
    [InlineData("x[0] + x[1] <= 1 + 3", "Constraint", 1)]
    [InlineData("x[0]^2 ≥ 10 − x[1]", "Constraint", -1)]
    [InlineData("x[0] = 1 - x[1]", "Equality", 4)]
    public void A_comparison_is_the_amount_by_which_it_fails(string code, string role, double expected) =>
        Assert.Equal(expected, Evaluate(code, new FormulaScope([], Enum.Parse<FormulaRole>(role))));

    [Theory]
    [InlineData("x[0] < 5", "Write: x[0] <= 5")]
    [InlineData("0 <= x[0] <= 1", "\"0 <= x[0]\" and \"x[0] <= 1\"")]
    [InlineData("x[0] >= 0 && x[1] >= 0", "\"x[0] >= 0\" and \"x[1] >= 0\"")]
    [InlineData("x[0] + x[1] = 1", "Put it under equalities")]
    public void A_comparison_that_is_not_one_constraint_is_corrected(string code, string expected) =>
        Assert.Contains(expected, Errors(code, FormulaRole.Constraint));

    [Fact]
    public void Variables_go_by_their_names()
    {
        FormulaVariable kernel = new("kernel", ["li\"near", "poly", "rbf"]);
        Assert.Equal(3 + 3 + 10, Evaluate("step_size + x[0] + (kernel == 'rbf' ? 10 : 0)", new([new("step-size"), kernel])));
        Assert.Equal(64 / 3.0, Evaluate("base / x", new([new("x"), new("base", ["16", "32", "64"])])));
        Assert.Empty(_diagnostics.Warnings);

        Assert.Equal(0, Evaluate("kernel == \"rbg\" ? pi : 0", new([new("pi"), kernel])));
        Assert.Contains("No variable has the choice \"rbg\". Did you mean 'rbf'?", Assert.Single(_diagnostics.Warnings));
    }

    [Theory]
    [InlineData("1 + 2L", "4:24: error: 2L would be read as just 2. A product needs its *. Write: 2*L")]
    [InlineData("L^2 + 0.5d-1", "Write: 0.5*d")]
    public void A_variable_after_a_number_is_not_taken_for_its_type(string code, string expected) =>
        Assert.Contains(expected, Assert.Throws<UserException>(() => Evaluate(code, new([new("L"), new("d")]))).Message);

    [Fact]
    public void The_manual_says_of_each_function_whether_it_is_the_same_on_every_system()
    {
        string page = File.ReadAllText(Repository.PathOf("docs/reference/formulas.md"));
        string section = page[page.IndexOf("## The same numbers", StringComparison.Ordinal)..];
        IEnumerable<string> offered = typeof(Math)
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Select(method => method.Name)
            .Concat(MathNames.OfOneNumber.Keys)
            .Concat(MathNames.OfTwoNumbers.Keys);
        Assert.All(offered, name => Assert.Contains($"`{name}`", section, StringComparison.OrdinalIgnoreCase));
    }

    private double Evaluate(string code, FormulaScope scope = null)
    {
        ComponentType type = new Expressions(_diagnostics).Compile(Kind.Function, code, Place, scope);
        _diagnostics.ThrowIfAny();
        var function = (IFunction)type.Create();
        function.Prepare(new FunctionContext(2, 1));
        return function.Evaluate([3, 2]);
    }

    private string Errors(string code, FormulaRole role) =>
        Assert.Throws<UserException>(() => Evaluate(code, new FormulaScope([], role))).Message;
}
