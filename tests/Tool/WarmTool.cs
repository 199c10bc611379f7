using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using PsoPlug.Host.Commands;
using PsoPlug.Studies.Platform;

namespace PsoPlug.Testing;

/// <summary>
/// Runs the tool's commands in processes that are used again, as .NET spends most of a short command compiling the tool and
/// Roslyn. Each process is this assembly, started as a program, and takes one command at a time.
/// </summary>
internal static class WarmTool
{
    private const char EndOfText = '\u0003';

    private static readonly ConcurrentStack<Process> Idle = new();

    public static ShellResult Run(string[] arguments, string folder, Dictionary<string, string> environment)
    {
        Process process = Idle.TryPop(out Process idle) ? idle : Start();
        Task<string> output = Task.Factory.StartNew(() => ReadText(process.StandardOutput), TaskCreationOptions.LongRunning);
        Task<string> error = Task.Factory.StartNew(() => ReadText(process.StandardError), TaskCreationOptions.LongRunning);
        process.StandardInput.WriteLine(JsonSerializer.Serialize(new Request(arguments, folder, environment)));
        if (!Task.WaitAll([output, error], Shell.Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        string exitCode = process.StandardOutput.ReadLine();
        Assert.True(exitCode is not null, $"psoplug {string.Join(' ', arguments)} crashed or did not end.\n{error.Result}");
        Idle.Push(process);
        return new ShellResult(int.Parse(exitCode, null), output.Result, error.Result);
    }

    /// <summary>Ends with its input, and so with the tests.</summary>
    private static void Main()
    {
        ConsoleEncoding.UseUtf8();
        while (Console.ReadLine() is { } line)
        {
            int exitCode = Invoke(JsonSerializer.Deserialize<Request>(line));
            Console.Error.Write(EndOfText);
            Console.WriteLine($"{EndOfText}{exitCode}");
        }
    }

    private static int Invoke(Request request)
    {
        Dictionary<string, string> before = request.Environment.Keys.ToDictionary(name => name, Environment.GetEnvironmentVariable);
        Enter(request.Folder, request.Environment);
        int exitCode = CommandLine.Invoke(request.Arguments);
        Enter(AppContext.BaseDirectory, before);
        return exitCode;
    }

    private static void Enter(string folder, Dictionary<string, string> environment)
    {
        Environment.CurrentDirectory = folder;
        foreach ((string name, string value) in environment)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }

    private static Process Start()
    {
        string toolsSettings = Path.Combine(AppContext.BaseDirectory, "psoplug.runtimeconfig.json");
        return Shell.Start("dotnet", ["exec", "--runtimeconfig", toolsSettings, typeof(WarmTool).Assembly.Location]);
    }

    private static string ReadText(StreamReader stream)
    {
        var text = new StringBuilder();
        while (stream.Read() is int letter and not (-1 or EndOfText))
        {
            text.Append((char)letter);
        }

        return text.ToString();
    }

    private sealed record Request(string[] Arguments, string Folder, Dictionary<string, string> Environment);
}
