using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Scripting;

namespace PsoPlug.Host.Scripting;

/// <summary>Compiles C# script text with Roslyn. Only a miss in the cache leads here, so a usual start does not load Roslyn.</summary>
internal static class ScriptCompiler
{
    /// <param name="inputs">Receives each path that was read or looked for.</param>
    public static CompileResult CompileFile(string path, string text, ICollection<string> inputs)
    {
        // The bundled plugins are offered only to a script that needs them, so that their names can never change what another means.
        var files = new ScriptFiles(inputs, withBundled: false);
        CompileResult alone = Compile(path, text, files, ErrorAdvice.ForScript);
        if (alone.Script is not null)
        {
            return alone;
        }

        return Compile(path, text, new ScriptFiles(inputs, withBundled: true, files.Dependencies), ErrorAdvice.ForScript);
    }

    /// <param name="explain">Turns the compiler's errors into those to show.</param>
    public static CompileResult Compile(string path, string text, ScriptFiles files, Func<List<Diagnostic>, List<Finding>> explain)
    {
        Compilation compilation = CreateCompilation(path, text, files);
        Emitted emitted = Emit(compilation);
        if (emitted.Errors.Count > 0)
        {
            return new CompileResult(null, explain(emitted.Errors));
        }

        // Errors and warnings come from the text as it was written, so that their columns are right.
        if (compilation.SyntaxTrees.Any(StopChecks.AreNeededIn))
        {
            files.EditLoaded = StopChecks.AddTo;
            Emitted stoppable = Emit(CreateCompilation(path, StopChecks.AddTo(text) + StopChecks.Declaration, files));
            emitted = stoppable.Errors.Count == 0 ? stoppable : emitted;
        }

        List<Finding> warnings = [.. MisreadArithmetic.FindIn(compilation), .. new StaticState(compilation).Find()];
        var script = new CompiledScript(
            emitted.Image,
            emitted.Symbols,
            files.Dependencies,
            BundledClassesIn(emitted.Image, files),
            warnings
        );
        return new CompileResult(script, []);
    }

    private static Emitted Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        var portableSymbols = new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb);
        EmitResult result = compilation.Emit(image, symbols, options: portableSymbols);
        return new Emitted(
            image.ToArray(),
            symbols.ToArray(),
            [.. result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error)]
        );
    }

    /// <summary>The script is emitted, not run, as the image goes to the cache. Fixed names make it the same on every start.</summary>
    private static Compilation CreateCompilation(string path, string text, ScriptFiles files)
    {
        ScriptOptions options = ScriptOptions
            .Default.WithFilePath(path)
            .WithFileEncoding(Encoding.UTF8)
            .WithEmitDebugInformation(true)
            .WithOptimizationLevel(OptimizationLevel.Release)
            .WithAllowUnsafe(true)
            .WithImports(Scripts.Imports)
            .WithReferences(files.References)
            .WithSourceResolver(files.LoadResolver)
            .WithMetadataResolver(files.ReferenceResolver);
        Compilation compilation = CSharpScript.Create(text, options).GetCompilation();
        return compilation
            .WithAssemblyName($"Script{ContentHash.OfText(text)}")
            .WithOptions(compilation.Options.WithScriptClassName(Scripts.ClassName).WithDeterministic(true));
    }

    private static List<BundledClass> BundledClassesIn(byte[] image, ScriptFiles files)
    {
        using var reader = new PEReader(new MemoryStream(image));
        MetadataReader metadata = reader.GetMetadataReader();
        List<BundledClass> classes = [];
        foreach (TypeReference type in metadata.TypeReferences.Select(metadata.GetTypeReference))
        {
            if (type.ResolutionScope.Kind != HandleKind.AssemblyReference)
            {
                continue;
            }

            string assembly = metadata.GetString(metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope).Name);
            if (files.Bundled.Exists(bundled => bundled.Name == assembly))
            {
                classes.Add(new BundledClass(assembly, $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"));
            }
        }

        return classes;
    }

    private sealed record Emitted(byte[] Image, byte[] Symbols, List<Diagnostic> Errors);
}
