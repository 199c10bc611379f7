using System.Text.Json;
using PsoPlug.Host.Authoring;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Tests;

public sealed class CatalogueTests : IDisposable
{
    private readonly Workspace _work = new();

    [Fact]
    public void The_component_reference_is_up_to_date() =>
        GeneratedPage.AssertCurrent("docs/reference/components.md", _work.Succeed("list", "--markdown").Output.ReplaceLineEndings("\n"));

    [Fact]
    public void The_key_reference_is_up_to_date() => GeneratedPage.AssertCurrent("docs/reference/keys.md", KeyReference.Markdown());

    [Fact]
    public void Describe_shows_keys_types_and_how_far_a_preset_was_checked()
    {
        Assert.Contains("Default: 1e-8", _work.Succeed("describe", "floor").Output);
        Assert.Contains("front-size", _work.Succeed("describe", "front-size").Output);
        Assert.Contains("Diversity()", _work.Succeed("describe", "Swarm").Output);
        Assert.Contains("Checked: against a published table", _work.Succeed("describe", "l-shade").Output);
        Assert.All(DataFiles.Presets.AllNames, name =>
            Assert.Matches(
                "^(code|table|equations|none|own)$",
                (DataFiles.Presets.Find(name)["checked"] as ScalarNode)?.Text ?? $"{name} lacks it"
            )
        );
    }

    [Fact]
    public void List_and_describe_show_declarations()
    {
        Assert.Matches(@"topology +von-neumann ", _work.Succeed("list", "topologies").Output);
        Assert.Matches("Inferred: .*\n  From inertia-pso: .*\n  From power: ", _work.Succeed("describe", "PMPSO").Output);
        JsonElement scale = JsonElement
            .Parse(_work.Succeed("describe", "gaussian", "--json").Output)
            .EnumerateArray()
            .Single(entry => entry.GetProperty("kind").GetString() == "mutation")
            .GetProperty("parameters")[0];
        Assert.Equal(
            ("scale", 0.1, 0),
            (scale.GetProperty("name").GetString(), scale.GetProperty("default").GetDouble(), scale.GetProperty("min").GetDouble())
        );
        Assert.Contains("Did you mean 'cauchy'?", _work.Expect(2, "describe", "couchy").Error);
        Assert.Contains("Did you mean '--threads'?", _work.Expect(2, "run", "x.yaml", "--thraeds", "2").Error);
    }

    [SkippableFact]
    public void The_schema_accepts_the_examples_and_refuses_mistakes()
    {
        string python = Needs.Python("jsonschema, yaml");
        string[] scripts = Directory.GetFiles(Repository.PathOf("examples"), "*.csx", SearchOption.AllDirectories);
        _work.Write("all.csx", string.Concat(scripts.Where(script => !script.Contains("results")).Select(File.ReadAllText)));
        _work.Write(
            "schema.json",
            _work.Succeed("schema", "--load", "all.csx", "--load", Repository.PathOf("examples/outside-plugin/bin/plugin")).Output
        );
        string[] mistakes =
        [
            "runz: 3",
            "runs: 0",
            "algorithms: [{topology: rnig}]",
            "algorithms: [{mutation: {use: toward-peer, scael: 1}}]",
            "algorithms: [{mutation: {use: cauchy, scale: -1}}]",
        ];
        string[] faulty = [.. mistakes.Select((mistake, i) => _work.Write($"{i}.yaml", StudyText.OneProblem + mistake))];

        ShellResult result = Shell.Run(
            python,
            [
                "-c",
                """
                import json, sys, jsonschema, yaml
                schema = json.load(open("schema.json"))
                jsonschema.Draft7Validator.check_schema(schema)
                print(*(path for path in sys.argv[1:] if not jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(open(path)))), sep="\n")
                """,
                .. ExampleTests.Studies.Select(Repository.PathOf),
                .. faulty,
            ],
            _work.Root
        );
        Assert.Equal(("", string.Join('\n', faulty)), (result.Error, result.Output.Trim()));
    }

    public void Dispose() => _work.Dispose();
}
