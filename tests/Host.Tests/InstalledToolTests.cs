using System.IO.Compression;
using System.Text.RegularExpressions;

namespace PsoPlug.Host.Tests;

/// <summary>Packs the built solution and installs the tool from its package, in a folder with spaces.</summary>
public sealed class InstalledTool : IDisposable
{
    private readonly TempFolder _folder = new();

    public InstalledTool()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        Dotnet("pack", Repository.PathOf("PsoPlug.sln"), "--no-build", "-c", configuration, "--output", Packages);
        _folder.Write(
            "nuget.config",
            $"""<configuration><packageSources><clear /><add key="built" value="{Packages}" /></packageSources></configuration>"""
        );
        Dotnet("tool", "install", "PsoPlug", "--tool-path", Folder, "--configfile", _folder.PathOf("nuget.config"));
    }

    public string Packages => _folder.PathOf("packages");

    public string Folder => _folder.PathOf("my tools");

    public void Dispose() => _folder.Dispose();

    private void Dotnet(params string[] arguments)
    {
        ShellResult result = Shell.Run(
            "dotnet",
            arguments,
            _folder.Root,
            environment: new Dictionary<string, string> { ["MSBUILDDISABLENODEREUSE"] = "1" }
        );
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
    }
}

public sealed class InstalledToolTests(InstalledTool tool) : IClassFixture<InstalledTool>, IDisposable
{
    private readonly TempFolder _work = new();

    /// <summary>Follows the page in order with fewer runs, saving each file that it shows. The installation must not be written to.</summary>
    [SkippableFact]
    public void The_tutorial_works_as_written()
    {
        string[] Installed() =>
            [
                .. Directory
                    .GetFiles(tool.Folder, "*", SearchOption.AllDirectories)
                    .Select(file => $"{file} {File.GetLastWriteTimeUtc(file).Ticks}")
                    .Order(),
            ];
        string[] before = Installed();
        string output = "";
        string page = File.ReadAllText(Repository.PathOf("docs/guide/tutorial.md"));
        foreach (Match block in Regex.Matches(page, "```(?<language>\\w+) ?(?<file>.*?)\n(?<text>.*?)```", RegexOptions.Singleline))
        {
            string text = block.Groups["text"].Value;
            if (block.Groups["language"].Value != "sh")
            {
                _work.Write($"my work/{block.Groups["file"].Value}", text);
            }
            else if (!text.Contains("--watch"))
            {
                output += Sh(Regex.Replace(text, @"psoplug run \S+", "$0 --set runs=3"));
            }
        }

        Assert.Contains("No faults found.", output);
        Assert.Contains("on-the-best", _work.Read("my work/paper.tex"));
        Assert.Equal(before, Installed());
        Assert.Contains("PsoPlug.Abstractions.dll", _work.Read("my work/.psoplug/editor.rsp"));

        // A plugin that is built again in another folder is the same plugin.
        string moved = "mkdir moved; mv BigIdea big-idea.yaml results moved; cd moved; rm -r BigIdea/bin BigIdea/obj; dotnet build BigIdea";
        Assert.Contains("runs to do 0,", Sh($"{moved}; psoplug run big-idea.yaml --set runs=3 --no-report 2>&1"));
    }

    [SkippableFact]
    public void New_takes_a_bundled_name_copies_examples_and_overwrites_nothing()
    {
        Assert.Contains("runs: 2280", Sh("psoplug new mutation cauchy; psoplug validate cauchy.yaml"));
        Assert.Contains("runs: 31200", Sh("psoplug new study jancauskas-2014; psoplug validate jancauskas-2014.yaml"));
        Assert.Contains("mine is valid", Sh("psoplug new study mine --example quickstart; psoplug validate mine.yaml"));
        Assert.Contains("exists already", Sh("! psoplug new mutation cauchy 2>&1"));
        Assert.Contains("will not do", Sh("! psoplug new mutation ../up 2>&1"));
        Assert.Contains("\"cauchy:cauchy\"", Sh("cat $(sed -n 's/.*schema=//p' cauchy.yaml)"));
    }

    [Theory]
    [InlineData("Abstractions")]
    [InlineData("Engine")]
    [InlineData("Functions")]
    [InlineData("Mutations")]
    [InlineData("Searches")]
    [InlineData("Presets")]
    [InlineData("Space")]
    [InlineData("Topologies")]
    [InlineData("Velocities")]
    public void A_library_packs_with_its_documentation(string name)
    {
        using ZipArchive package = ZipFile.OpenRead(Directory.GetFiles(tool.Packages, $"PsoPlug.{name}.*.nupkg").Single());
        Assert.NotNull(package.GetEntry($"lib/net10.0/PsoPlug.{name}.xml"));
        Assert.NotNull(package.GetEntry("README.md"));
    }

    public void Dispose() => _work.Dispose();

    private string Sh(string commands)
    {
        ShellResult result = Shell.Run(
            Needs.Program("sh"),
            ["-ec", commands],
            Directory.CreateDirectory(_work.PathOf("my work")).FullName,
            environment: new Dictionary<string, string>
            {
                ["PATH"] = tool.Folder + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
                ["PSOPLUG_CACHE"] = _work.PathOf("cache"),
                ["MSBUILDDISABLENODEREUSE"] = "1",
            }
        );
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
        return result.Output;
    }
}
