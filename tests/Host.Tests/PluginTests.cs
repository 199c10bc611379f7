using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;

namespace PsoPlug.Host.Tests;

public sealed class PluginTests : IDisposable
{
    private const string Plateau = "runs: 1\nbudget: {evaluations: 1}\nproblems: [{function: plateau, bounds: [[0, 1]]}]\n";

    private readonly Workspace _work = new() { StartsAfresh = true };

    [Fact]
    public void Two_plugins_use_two_versions_of_one_dependency_and_a_qualified_name_tells_them_apart()
    {
        Install("One", "plugins/one");
        Install("Two", "elsewhere");
        _work.Write("study.yaml", Plateau + "plugins: [elsewhere/Two.dll]");
        Assert.Contains(
            "study.yaml:3:23: error: The function 'plateau' is defined in both elsewhere/Two.dll and plugins/one/One.dll. Say which: 'two:plateau' or 'one:plateau'.",
            _work.Expect(2, "validate", "study.yaml").Error
        );

        string both = Plateau.Replace("plateau", "{sweep: [\"One:plateau\", \"Two:plateau\"]}") + "plugins: [elsewhere]";
        Assert.Equal(["100", "200"], _work.RunStudy(both).Select(row => row["best"]));

        // The store alone serves a report, and the copies repeat the study.
        Directory.Delete(_work.PathOf("plugins"), recursive: true);
        Directory.Delete(_work.PathOf("elsewhere"), recursive: true);
        _work.Succeed("report", "out");
        _work.Succeed("run", "out/resolved.yaml", "--out", "again", "--no-report");
        Assert.Equal(_work.Read("out/runs.csv"), _work.Read("again/runs.csv"));
    }

    [Fact]
    public void Each_bundled_plugin_has_a_load_context_of_its_own()
    {
        List<AssemblyLoadContext> contexts =
        [
            .. StudyLoader
                .Reader(".")
                .Catalogue.Components.Select(type => AssemblyLoadContext.GetLoadContext(type.Type.Assembly))
                .Distinct(),
        ];
        Assert.Equal(6, contexts.Count);
        Assert.All(contexts, context => Assert.False(context == AssemblyLoadContext.Default || context.IsCollectible));
    }

    [Fact]
    public void A_faulty_dll_gets_a_plain_message()
    {
        Install("One", "lacking");
        File.Move(_work.PathOf("lacking/Tuning.dll"), _work.PathOf("Tuning.dll"));
        _work.Write("text.dll", "no assembly");
        File.WriteAllBytes(_work.PathOf("cut.dll"), File.ReadAllBytes(_work.PathOf("lacking/One.dll"))[..1500]);
        MetadataReference future = Compile(
            "PsoPlug.Abstractions",
            "[assembly: System.Reflection.AssemblyVersion(\"99.0\")] public interface INew { }",
            "future.bin"
        );
        Compile("Future", "public class Future : INew { }", "Future.dll", future);

        string errors = _work
            .Expect(
                2,
                "validate",
                _work.Write("study.yaml", Plateau + "plugins: [lacking, Tuning.dll, text.dll, cut.dll, Future.dll, gone]")
            )
            .Error;
        Assert.Contains("lacking/One.dll: error: One.dll needs Tuning.dll (1.0.0.0), which is not beside it.", errors);
        Assert.Contains("Tuning.dll: error: This is not a plugin", errors);
        Assert.Contains("text.dll: error: This is not a .NET assembly", errors);
        Assert.Contains("cut.dll: error: ", errors);
        Assert.Contains("Future.dll: error: It was built against PsoPlug.Abstractions 99.0.0.0, which is newer", errors);
        Assert.Contains("There is no plugin gone", errors);
        Assert.DoesNotContain("   at ", errors);
    }

    public void Dispose() => _work.Dispose();

    private void Install(string plugin, string folder)
    {
        Directory.CreateDirectory(_work.PathOf(folder));
        foreach (string file in Directory.GetFiles(Repository.PathOf($"tests/TestPlugins/{plugin}/bin/plugin")))
        {
            File.Copy(file, _work.PathOf(Path.Combine(folder, Path.GetFileName(file))));
        }
    }

    private PortableExecutableReference Compile(string name, string code, string file, params MetadataReference[] references)
    {
        var compilation = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(code)],
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location), .. references],
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        Assert.True(compilation.Emit(_work.PathOf(file)).Success);
        return MetadataReference.CreateFromFile(_work.PathOf(file));
    }
}
