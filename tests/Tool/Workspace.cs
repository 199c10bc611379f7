using System.Diagnostics;
using System.Globalization;
using Microsoft.Data.Sqlite;
using Microsoft.VisualBasic.FileIO;

namespace PsoPlug.Testing;

/// <summary>An empty working folder in which to call the built tool, as a user does.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly TempFolder _folder = new();

    public Workspace() => Environment = new() { ["PSOPLUG_CACHE"] = PathOf(".cache") };

    public static string Tool { get; } = Path.Combine(AppContext.BaseDirectory, "psoplug.dll");

    public Dictionary<string, string> Environment { get; }

    /// <summary>
    /// Whether each command gets a process of its own. That is slow, but needed where the process is the subject: its start, its end,
    /// what it loads, or whether another one agrees with it. <see cref="Start"/> and <see cref="Pipe"/> always make one.
    /// </summary>
    public bool StartsAfresh { get; set; }

    public string Root => _folder.Root;

    public string PathOf(string relativePath) => _folder.PathOf(relativePath);

    public string Write(string relativePath, string text) => _folder.Write(relativePath, text);

    public string Read(string relativePath) => _folder.Read(relativePath);

    public Process Start(params string[] arguments) => Shell.Start("dotnet", [Tool, .. arguments], Root, Environment);

    public ShellResult Pipe(string input, params string[] arguments)
    {
        using Process process = Start(arguments);
        return Shell.Finish(process, input);
    }

    /// <summary>Calls the tool, and requires the exit code and no stack trace.</summary>
    public ShellResult Expect(int exitCode, params string[] arguments)
    {
        // .NET and the system read their own variables only when a process starts.
        bool needsOwnProcess = StartsAfresh || Environment.Keys.Any(name => !name.StartsWith("PSOPLUG_", StringComparison.Ordinal));
        ShellResult result = needsOwnProcess ? Pipe("", arguments) : WarmTool.Run(arguments, Root, Environment);
        Assert.True(
            result.ExitCode == exitCode,
            $"psoplug {string.Join(' ', arguments)} gave {result.ExitCode}:\n{result.Error}\n{result.Output}"
        );
        Assert.DoesNotContain("   at PsoPlug", result.Error);
        return result;
    }

    public ShellResult Succeed(params string[] arguments) => Expect(0, arguments);

    /// <summary>Writes the study as study.yaml, runs it into out without a report, and returns the rows of runs.csv.</summary>
    public List<Dictionary<string, string>> RunStudy(string study, params string[] arguments)
    {
        Write("study.yaml", study);
        Succeed(["run", "study.yaml", "--out", "out", "--no-report", .. arguments]);
        return Rows();
    }

    public List<Dictionary<string, string>> Rows(string relativePath = "out/runs.csv")
    {
        using var csv = new TextFieldParser(PathOf(relativePath)) { Delimiters = [","], TrimWhiteSpace = false };
        string[] columns = csv.ReadFields();
        List<Dictionary<string, string>> rows = [];
        while (csv.ReadFields() is { } cells)
        {
            Assert.Equal(columns.Length, cells.Length);
            rows.Add(columns.Zip(cells).ToDictionary());
        }

        return rows;
    }

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static void Signal(Process process, string signal) => Shell.Run("sh", ["-c", $"kill -s {signal} {process.Id}"]);

    /// <summary>The runs that a store holds, as another program sees them. It may write, to roll back a commit that was killed.</summary>
    public long StoredRuns(string folder = "out")
    {
        using var store = new SqliteConnection($"Data Source={PathOf(folder)}/results.db;Mode=ReadWrite;Pooling=False");
        try
        {
            store.Open();
            using var count = new SqliteCommand("SELECT count(*) FROM runs WHERE failure IS NULL", store);
            return (long)count.ExecuteScalar();
        }
        catch (SqliteException)
        {
            return 0;
        }
    }

    public static void WaitUntil(Func<bool> condition, string what)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(3), $"Gave up waiting for {what}.");
            Thread.Sleep(20);
        }
    }

    public void Dispose() => _folder.Dispose();
}
