using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using PsoPlug.Host.Loading;

namespace PsoPlug.Host.Scripting;

/// <summary>What one compilation can see: the tool's own assemblies, and the files that #load and #r name, which it records.</summary>
internal sealed class ScriptFiles
{
    private static readonly PortableExecutableReference[] AlwaysReferenced =
    [
        .. FrameworkFiles().Append(typeof(IComponent).Assembly.Location).Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly ICollection<string> _inputs;

    /// <param name="inputs">Receives each path that was read or looked for.</param>
    /// <param name="withBundled">Whether the bundled plugins are referenced.</param>
    /// <param name="own">The script's own libraries, which hide bundled plugins of the same name.</param>
    public ScriptFiles(ICollection<string> inputs, bool withBundled, List<Dependency>? own = null)
    {
        _inputs = inputs;
        if (withBundled)
        {
            HashSet<string> hidden = [.. (own ?? []).Select(file => Path.GetFileNameWithoutExtension(file.Path))];
            Bundled.AddRange(BundledAssemblies.All.Where(bundled => !hidden.Contains(bundled.Name)));
        }

        References = [.. AlwaysReferenced, .. Bundled.Select(bundled => MetadataReference.CreateFromFile(bundled.Path))];
    }

    public List<BundledAssembly> Bundled { get; } = [];

    public List<Dependency> Dependencies { get; } = [];

    /// <summary>Applied to the text of each file that #load names.</summary>
    public Func<string, string> EditLoaded { get; set; } = text => text;

    public PortableExecutableReference[] References { get; }

    public SourceReferenceResolver LoadResolver => new LoadDirectives(this);

    public MetadataReferenceResolver ReferenceResolver => new ReferenceDirectives(this);

    private static IEnumerable<string> FrameworkFiles()
    {
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        string[] trusted = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        return trusted.Where(path => path.StartsWith(runtime, StringComparison.Ordinal) && IsFramework(Path.GetFileName(path)));
    }

    /// <summary>A self-contained build keeps the tool's libraries beside the framework, but a script must not see them.</summary>
    private static bool IsFramework(string file)
    {
        string[] framework =
        [
            "System.",
            "Microsoft.CSharp.",
            "Microsoft.VisualBasic.",
            "Microsoft.Win32.",
            "mscorlib.",
            "netstandard.",
            "WindowsBase.",
        ];
        string[] packages = ["System.CommandLine.dll", "System.Security.Cryptography.Pkcs.dll"];
        return Array.Exists(framework, start => file.StartsWith(start, StringComparison.Ordinal)) && !packages.Contains(file);
    }

    private string? Find(string written, string? from)
    {
        string path = Paths.Resolve(Path.GetDirectoryName(Path.GetFullPath(from ?? "."))!, written);
        _inputs.Add(path);
        return File.Exists(path) ? path : null;
    }

    private void Record(string path, bool isAssembly)
    {
        if (!Dependencies.Exists(known => known.Path == path))
        {
            Dependencies.Add(new Dependency(path, ContentHash.OfFile(path), isAssembly));
        }
    }

    private sealed class LoadDirectives(ScriptFiles files) : SourceFileResolver([], null)
    {
        public override string? ResolveReference(string path, string? baseFilePath) => files.Find(path, baseFilePath);

        public override SourceText ReadText(string resolvedPath)
        {
            files.Record(resolvedPath, isAssembly: false);
            return SourceText.From(files.EditLoaded(TextFile.Read(resolvedPath)), Encoding.UTF8);
        }
    }

    private sealed class ReferenceDirectives(ScriptFiles files) : MetadataReferenceResolver
    {
        public override ImmutableArray<PortableExecutableReference> ResolveReference(
            string reference,
            string? baseFilePath,
            MetadataReferenceProperties properties
        )
        {
            // These are always the tool's, wherever a script says they are for its editor's sake.
            string name = Path.GetFileName(Paths.WithSlashes(reference));
            PortableExecutableReference? ours = Array.Find(files.References, known => IsCalled(known, name));
            if (ours is not null)
            {
                return [ours];
            }

            string? path = files.Find(reference, baseFilePath);
            if (path is null)
            {
                return [];
            }

            PluginFiles.WithDependencies(path).ForEach(file => files.Record(file, isAssembly: true));
            return [MetadataReference.CreateFromFile(path, properties)];
        }

        public override bool Equals(object? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => files.GetHashCode();

        private static bool IsCalled(PortableExecutableReference known, string name)
        {
            string? file = Path.GetFileName(known.FilePath);
            return file == name || file == name + ".dll";
        }
    }
}
