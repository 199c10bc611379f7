using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Loading;

/// <summary>Reads DLLs' metadata without loading them, so that a fault is found before any run and has a plain cause.</summary>
internal static class PluginFiles
{
    private static readonly AssemblyName Abstractions = typeof(IComponent).Assembly.GetName();

    /// <summary>The DLLs in a folder that use the abstractions. The others are taken to be their dependencies.</summary>
    public static List<string> In(string folder, Diagnostics diagnostics)
    {
        string[] all = Array.FindAll(Paths.Files(folder, "*.dll"), path => !IsOurs(Path.GetFileNameWithoutExtension(path)));
        List<string> plugins = [.. all.Where(path => References(path)?.Exists(IsAbstractions) == true)];
        if (plugins.Count == 0 && all.Length > 0)
        {
            diagnostics.Warn(new Location(all[0]), $"It is passed over: it is not a plugin built against {Abstractions.Name}.");
        }

        return plugins;
    }

    public static Source Inspect(string path)
    {
        List<AssemblyName> references = References(path)
            ?? throw new UserException("This is not a .NET assembly, or it is damaged. Build the plugin again.");
        AssemblyName builtAgainst = references.Find(IsAbstractions)
            ?? throw new UserException(
                $"This is not a plugin: it does not use {Abstractions.Name}. 'psoplug new mutation NAME --plugin' starts one."
            );
        if (builtAgainst.Version > Abstractions.Version)
        {
            throw new UserException(
                $"It was built against {Abstractions.Name} {builtAgainst.Version}, which is newer than this tool's {Abstractions.Version}. "
                    + "Update psoplug, or build the plugin against this version."
            );
        }

        string folder = Path.GetDirectoryName(path)!;
        List<string> code = WithDependencies(path);
        code.AddRange(Paths.Files(Path.Combine(folder, "runtimes"), "*", SearchOption.AllDirectories));
        code.AddRange(
            Paths
                .Files(folder)
                .Where(file =>
                    Path.GetExtension(file) is ".so" or ".dylib" || (Path.GetExtension(file) == ".dll" && References(file) is null)
                )
        );
        string[] companions = [Path.ChangeExtension(path, ".pdb"), Path.ChangeExtension(path, ".deps.json")];
        return new Source(
            path,
            ContentHash.OfText(string.Concat(code.Select(ContentHash.OfFile))),
            [.. code.Concat(companions.Where(File.Exists)).Distinct()]
        );
    }

    /// <summary>The assembly and the private ones it needs, directly or not.</summary>
    public static List<string> WithDependencies(string path)
    {
        var resolver = new AssemblyDependencyResolver(path);
        List<string> files = [path];
        for (int i = 0; i < files.Count; i++)
        {
            foreach (AssemblyName reference in References(files[i])?.FindAll(reference => !IsAbstractions(reference)) ?? [])
            {
                string file = resolver.ResolveAssemblyToPath(reference)
                    ?? Path.Combine(Path.GetDirectoryName(path)!, reference.Name + ".dll");
                if (File.Exists(file) && !files.Contains(file))
                {
                    files.Add(file);
                }

                // A library's own references may be optional, so only the first assembly's must be there.
                if (
                    i == 0
                    && !File.Exists(file)
                    && !File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), reference.Name + ".dll"))
                )
                {
                    throw new UserException(
                        $"{Path.GetFileName(path)} needs {reference.Name}.dll ({reference.Version}), which is not beside it. "
                            + "Copy that there, or build with <EnableDynamicLoading>true</EnableDynamicLoading>."
                    );
                }
            }
        }

        return files;
    }

    private static bool IsAbstractions(AssemblyName name) => name.Name == Abstractions.Name;

    private static bool IsOurs(string name) =>
        File.Exists(Installation.PathOf(name + ".dll")) && name.StartsWith("PsoPlug.", StringComparison.Ordinal);

    /// <summary>Null if the file is no managed assembly.</summary>
    private static List<AssemblyName>? References(string path)
    {
        try
        {
            using var image = new PEReader(File.OpenRead(path));
            MetadataReader? metadata = image.HasMetadata ? image.GetMetadataReader() : null;
            return metadata?.AssemblyReferences.Select(handle => metadata.GetAssemblyReference(handle).GetAssemblyName()).ToList();
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}
