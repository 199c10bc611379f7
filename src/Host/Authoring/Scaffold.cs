using System.Text.RegularExpressions;
using PsoPlug.Analysis.Files;
using PsoPlug.Host.Reading;
using PsoPlug.Host.Scripting;
using PsoPlug.Studies;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Authoring;

/// <summary>The files that <c>new</c> writes, made from the bundled examples. It overwrites nothing but the generated ones.</summary>
internal sealed partial class Scaffold(string folder)
{
    private readonly Dictionary<string, string> _texts = [];
    private readonly Dictionary<string, string> _copies = [];
    private string _schemaFile = "";

    /// <summary>The bundled studies by file name.</summary>
    public static Dictionary<string, string> Examples =>
        Paths
            .Files(Installation.PathOf("examples"), "*.yaml", SearchOption.AllDirectories)
            .DistinctBy(Path.GetFileNameWithoutExtension)
            .ToDictionary(path => Path.GetFileNameWithoutExtension(path));

    /// <summary>Where a bundled component has taken the name, the study uses the qualified one.</summary>
    public void AddComponent(Kind kind, string name, bool asPlugin, bool isTaken)
    {
        string className = Pascal(name) + Pascal(kind.Name);
        string Template(string ending) =>
            File.ReadAllText(Installation.PathOf($"examples/components/my-{kind.Name}.{ending}"))
                .Replace($"my-{kind.Name}", "\0")
                .Replace($"My{Pascal(kind.Name)}", className)
                .Replace("use: \0", isTaken ? $"use: \"{(asPlugin ? Pascal(name) : name)}:\0\"" : "use: \0")
                .Replace("\0", name);

        if (!asPlugin)
        {
            _texts[$"{name}.csx"] = Template("csx");
            AddStudy(name, Template("yaml"));
            return;
        }

        string project = Pascal(name);
        string library = typeof(IComponent).Assembly.Location;
        _texts[$"{project}/{className}.cs"] = "using PsoPlug;\n\n" + Template("csx");
        _texts[$"{project}/{project}.csproj"] = $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <Optimize>true</Optimize>
                <!-- Puts the packages that you add beside the plugin, where its load context finds them. -->
                <EnableDynamicLoading>true</EnableDynamicLoading>
                <!-- Stored runs depend on the DLL's content, which a git commit must not change. -->
                <IncludeSourceRevisionInInformationalVersion>false</IncludeSourceRevisionInInformationalVersion>
                <EnableSourceControlManagerQueries>false</EnableSourceControlManagerQueries>
                <!-- Nor must moving this folder. -->
                <PathMap>$(MSBuildProjectDirectory)={project}</PathMap>
                <OutDir>bin/plugin/</OutDir>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="lib/{Path.GetFileName(library)}" Private="false" />
              </ItemGroup>
            </Project>

            """;
        foreach (string file in new[] { library, Path.ChangeExtension(library, ".xml") }.Where(File.Exists))
        {
            _copies[$"{project}/lib/{Path.GetFileName(file)}"] = file;
        }

        AddStudy(name, Template("yaml").Replace($"scripts: [{name}.csx]", $"plugins: [{project}/bin/plugin]"));
    }

    /// <summary>Copies a bundled study, and the files beside it that it names.</summary>
    public void AddExample(string path, string name)
    {
        string text = File.ReadAllText(path);
        string from = Path.GetDirectoryName(path)!;
        foreach (Match file in CompanionFile().Matches(text).Where(file => File.Exists(Path.Combine(from, file.Value))))
        {
            _copies[file.Value] = Path.Combine(from, file.Value);
        }

        AddStudy(name, NameLine().Replace(text, $"name: {name}", 1));
    }

    /// <summary>Returns the paths written.</summary>
    public List<string> Write()
    {
        string Target(string file) => Path.Combine(folder, file);
        bool IsThere(string file) =>
            _copies.TryGetValue(file, out string? source)
            && File.Exists(Target(file))
            && ContentHash.OfFile(source) == ContentHash.OfFile(Target(file));

        List<string> files = [.. _texts.Keys.Concat(_copies.Keys).Where(file => !IsThere(file))];
        if (files.Find(file => Path.Exists(Target(file))) is { } taken)
        {
            throw new UserException($"{Paths.Show(Target(taken))} exists already, so nothing was written. Choose another name or folder.");
        }

        foreach (string file in files)
        {
            // By content, so that a read-only installation does not make read-only copies.
            Directory.CreateDirectory(Path.GetDirectoryName(Target(file))!);
            File.WriteAllBytes(
                Target(file),
                _texts.TryGetValue(file, out string? text) ? System.Text.Encoding.UTF8.GetBytes(text) : File.ReadAllBytes(_copies[file])
            );
        }

        AtomicFile.Write(Target(_schemaFile), file => file.Write(BuildSchema()));
        files.Add(_schemaFile);
        if (_texts.Keys.Concat(_copies.Keys).Any(file => Path.GetExtension(file) == ".csx"))
        {
            files.AddRange(WriteEditorFiles());
        }

        return files.ConvertAll(Target);
    }

    public static string Pascal(string name) =>
        string.Concat(name.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

    /// <summary>Each study has a schema of its own, as each knows other components.</summary>
    private void AddStudy(string name, string text)
    {
        _schemaFile = $"{name}.schema.json";
        _texts[$"{name}.yaml"] = $"# yaml-language-server: $schema={_schemaFile}\n{text}";
    }

    private List<string> WriteEditorFiles()
    {
        List<string> written = [];
        foreach ((string file, string text) in EditorFiles.All)
        {
            string target = Path.Combine(folder, file);
            if (file == EditorFiles.ReferencesFile || !Path.Exists(target))
            {
                AtomicFile.Write(target, output => output.Write(text));
                written.Add(file);
            }
        }

        return written;
    }

    private string BuildSchema()
    {
        ICodeLoader loader = StudyLoader.Reader(folder).Loader;
        foreach (string file in _texts.Keys.Concat(_copies.Keys).Where(file => Path.GetExtension(file) is ".csx" or ".cs"))
        {
            // A plugin's source, not built yet, compiles as a script too.
            loader.LoadScript(Path.Combine(folder, file), new Location(file));
        }

        return Json.Text(new StudySchema(loader.Catalogue).Build());
    }

    [GeneratedRegex(@"[\w-]+\.(csx|py|m)\b")]
    private static partial Regex CompanionFile();

    [GeneratedRegex(@"^name: .*$", RegexOptions.Multiline)]
    private static partial Regex NameLine();
}
