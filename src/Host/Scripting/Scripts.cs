using System.Reflection;
using System.Runtime.Loader;
using PsoPlug.Host.Loading;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Scripting;

/// <summary>Turns a C# script into a loaded assembly, through the cache.</summary>
internal static class Scripts
{
    /// <summary>The class that holds a script's top-level code, and within which its own classes are nested.</summary>
    public const string ClassName = "Script";

    /// <summary>The namespaces that a script sees without asking.</summary>
    public static readonly string[] Imports = ["System", "System.Collections.Generic", "System.Linq", "PsoPlug"];

    /// <param name="inputs">Receives each path that was read or looked for.</param>
    public static (Assembly Assembly, Source Source)? LoadFile(string path, Diagnostics diagnostics, ICollection<string> inputs)
    {
        string text = TextFile.Read(path, diagnostics);
        CompileResult result = ScriptCache.GetOrCompile(path, text, () => ScriptCompiler.CompileFile(path, text, inputs));
        result.Errors.ForEach(error => diagnostics.Add(error.At.Line > 0 ? error.At : new Location(path), error.Message));
        if (result.Script is not { } script)
        {
            return null;
        }

        script.Warnings.ForEach(warning => diagnostics.Warn(warning.At, warning.Message));
        List<string> files = script.Dependencies.ConvertAll(dependency => dependency.Path);
        files.ForEach(inputs.Add);

        Assembly assembly = Load(path, script);
        RunTopLevelCode(assembly);
        string hash = ContentHash.OfText(text + string.Concat(script.Dependencies.ConvertAll(dependency => dependency.Hash)));
        return (assembly, new Source(path, hash, [path, .. files]) { IsScript = true, BundledCode = RevisionsOf(script.BundledClasses) });
    }

    public static Assembly Load(string path, CompiledScript script)
    {
        Assembly assembly = new ScriptContext(path, script.Dependencies).LoadFromStream(
            new MemoryStream(script.Image),
            new MemoryStream(script.Symbols)
        );
        if (assembly.GetType($"{ClassName}+{StopChecks.ClassName}") is { } checks)
        {
            checks.GetField(StopChecks.ActionName)!.SetValue(null, new Action(StoppableThread.ThrowIfAsked));
            StoppableThread.Listen(() => checks.GetField(StopChecks.FlagName)!.SetValue(null, true));
        }

        return assembly;
    }

    /// <summary>The text that supersedes a script's stored runs when a bundled component that it wraps is corrected.</summary>
    private static string RevisionsOf(List<BundledClass> classes)
    {
        List<string> revisions = [];
        foreach (BundledClass used in classes)
        {
            Type? type = BundledAssemblies.Find(used.Assembly)?.Assembly.GetType(used.FullName);
            if (type?.GetCustomAttribute<ComponentAttribute>() is { } declared)
            {
                revisions.Add($"+{declared.Name}@r{declared.Revision}");
            }
        }

        revisions.Sort(StringComparer.Ordinal);
        return string.Concat(revisions);
    }

    private static void RunTopLevelCode(Assembly assembly)
    {
        try
        {
            // Roslyn's entry point for a script. It takes the slots for the globals and for this script.
            MethodInfo entryPoint = assembly.GetType(ClassName)!.GetMethod("<Factory>")!;
            var running = (Task)entryPoint.Invoke(null, [new object?[2]])!;
            running.GetAwaiter().GetResult();
        }
        catch (Exception fault)
        {
            throw new UserException($"Its top-level code failed. {Faults.Describe(fault)}");
        }
    }

    /// <summary>A library of the script's own comes before a bundled plugin of the same name.</summary>
    private sealed class ScriptContext(string name, List<Dependency> dependencies) : AssemblyLoadContext(name)
    {
        protected override Assembly? Load(AssemblyName assemblyName)
        {
            foreach (Dependency file in dependencies)
            {
                if (file.IsAssembly && AssemblyName.GetAssemblyName(file.Path).Name == assemblyName.Name)
                {
                    return LoadFromStream(new MemoryStream(File.ReadAllBytes(file.Path)));
                }
            }

            return BundledAssemblies.Find(assemblyName.Name)?.Assembly;
        }
    }
}
