using PsoPlug.Host.Reading;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Errors;
using PsoPlug.Studies.Files;

namespace PsoPlug.Host.Tests;

public sealed class ScriptCompilerTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Diagnostics _diagnostics = new();

    [Fact]
    public void Just_the_misread_arithmetic_is_pointed_at_also_in_a_loaded_file_and_from_the_cache()
    {
        string[] misread =
        [
            "double A(int n) => 1/10 * 2.0;",
            "double B(int n) => Math.Sqrt(n / 2);",
            "double C(int i, int n) => 3 * (i - 1) / (n - 1) + 1;",
            "double D(int i, int n) => (double)(i / n);",
            "double E(int i, int n) { var share = i / n; return share * 0.5; }",
            "bool F(double u, int n) => u < 2 / n;",
            "double G(int i, int n) => i > 0 ? Math.Max(i / n, 1) : 0;",
            "double H(int n) => Enumerable.Range(0, n).Sum(i => i / n);",
            "double I(int n) => Enumerable.Range(0, n).Select(i => i / n).Sum(t => Math.Sin(t));",
            "double J(Swarm swarm) { double w = 0.9; w -= swarm.Evaluations / 1000; return w; }",
            "class K { public double Scale { get; set; } = 3 / 4; }",
            "int L(int n) => 1 / n;",
            "var half = 5 / 2; double M() => half;",
            "double N() => 2.5D+3;",
            "int O() => 10^6;",
            "double P(int n) => 0.5 * (n ^ 2);",
        ];
        const string Meant = """
            double Q(double[] x, int i) => x[i / 2] + x[Math.Min(i / 2 + 1, 3)] + new double[x.Length / 2].Length + x[..(i / 2)].Sum();
            double R(double[] x) { var middle = x.Length / 2; int count = x.Length / 3; return x[middle] / count; }
            double S(int i, int n) => (int)(i / n) + (int)(1 / n) + 1.0 / n + (double)i / n + 4 / 2 + i / 2 % 2;
            double T(double[] x) => x.Take(x.Length / 2).Sum() + Enumerable.Range(0, x.Length / 2).Sum(i => x[i]);
            double U(double[] x) => Enumerable.Range(0, 4).Select(i => i / 2).Sum(i => x[i]);
            bool V(int i, int n) => i < n / 2;
            double W(double[] x, int i, ulong s) => 1d - 8 + 1d-x[i ^ 1] + (s ^ 5) + (i ^ 0xFF);
            """;
        _folder.Write("misread.csx", string.Join('\n', misread));
        string script = _folder.Write("main.csx", "#load \"misread.csx\"\n" + Meant);

        Assert.NotNull(Scripts.LoadFile(script, _diagnostics, []));
        Assert.Equal(
            Enumerable.Range(1, misread.Length).Select(line => $"{_folder.PathOf("misread.csx")}:{line}"),
            _diagnostics.Warnings.Select(warning => string.Join(':', warning.Split(':')[..2]))
        );
        Assert.Contains("Write (double)3 * (i - 1) / (n - 1),", _diagnostics.Warnings[2]);
        Assert.Contains("so 10^6 is 12. For a power, write PortableMath.Pow(10, 6).", _diagnostics.Warnings[14]);

        var again = new Diagnostics();
        Scripts.LoadFile(script, again, []);
        Assert.Equal(_diagnostics.Warnings, again.Warnings);
    }

    [Fact]
    public void A_script_in_another_notation_is_shown_its_corrected_lines()
    {
        Scripts.LoadFile(_folder.Write("a.csx", "double A(double x) => x^2;\ndouble B(double x) => sin(x);"), _diagnostics, []);
        Scripts.LoadFile(_folder.Write("b.csx", "[Component(“b”)] class B { }\ndouble C(double x) => 1 − x;"), _diagnostics, []);
        string errors = Assert.Throws<UserException>(_diagnostics.ThrowIfAny).Message;
        Assert.Contains("double A(double x) => PortableMath.Pow(x, 2);", errors);
        Assert.Contains("Write PortableMath.Sin.", errors);
        Assert.Contains("[Component(\"b\")] class B { }", errors);
        Assert.Contains("double C(double x) => 1 - x;", errors);
    }

    [Fact]
    public void A_script_wraps_a_bundled_class_and_depends_on_that_revision_alone()
    {
        const string Text = """
            #r "/on/another/machine/PsoPlug.Mutations.dll"
            using PsoPlug.Mutations;
            class Gaussian { }
            [Component("twice")] class Twice : ICoordinateMutation
            {
                public Cauchy Inner = new();
                public Gaussian Mine = new();
                public double Mutate(double x, Coordinate c) => Inner.Mutate(Inner.Mutate(x, c), c);
            }
            """;
        var loader = new CodeLoader(_diagnostics, []);
        loader.LoadScript(_folder.Write("twice.csx", Text), default);
        _diagnostics.ThrowIfAny();

        ComponentType twice = loader.Catalogue.Find(Kind.Mutation, "twice", default);
        ComponentType cauchy = loader.Catalogue.Find(Kind.Mutation, "cauchy", default);
        Assert.IsType(cauchy.Type, twice.Type.GetField("Inner").GetValue(twice.Create()));
        Assert.Equal($"{ContentHash.OfText(Text)}+cauchy@r{cauchy.Declared.Revision}", twice.Code);
    }

    [Fact]
    public void A_scripts_own_copy_of_a_bundled_plugin_stays_its_own()
    {
        File.Copy(BundledAssemblies.Find("PsoPlug.Topologies").Path, _folder.PathOf("PsoPlug.Topologies.dll"));
        string script = _folder.Write("own.csx", "#r \"PsoPlug.Topologies.dll\"\nvar inner = new PsoPlug.Topologies.Ring();");
        Source source = Scripts.LoadFile(script, _diagnostics, []).Value.Source;
        Assert.Equal([script, _folder.PathOf("PsoPlug.Topologies.dll")], source.Files);
        Assert.Empty(source.BundledCode);
    }

    [Fact]
    public void The_compiler_reads_the_editors_references_as_the_tool_has_them()
    {
        string file = _folder.Write("editor.rsp", EditorFiles.All.Single(each => each.Path == EditorFiles.ReferencesFile).Text);
        var parsed = Microsoft.CodeAnalysis.CSharp.CSharpCommandLineParser.Script.Parse(["@" + file], _folder.Root, null);
        Assert.Empty(parsed.Errors);
        Assert.Equal(Scripts.Imports, parsed.CompilationOptions.Usings);
        Assert.Contains(parsed.MetadataReferences, reference => Path.GetFileName(reference.Reference) == "PsoPlug.Mutations.dll");
        Assert.All(parsed.MetadataReferences, reference => Assert.True(File.Exists(reference.Reference)));
    }

    public void Dispose() => _folder.Dispose();
}
