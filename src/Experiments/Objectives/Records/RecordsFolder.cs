using System.Text.RegularExpressions;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Objectives.Records;

/// <summary>Where a result folder keeps its records of evaluations. Each is named by a hash of all that its content depends on.</summary>
internal sealed class RecordsFolder(string resultFolder)
{
    private const string Tables = "runs";

    private readonly string _root = Path.Combine(resultFolder, "evaluations");
    private readonly string _bestPoints = Path.Combine(resultFolder, "unfinished");

    public bool HasBestPoints => Directory.Exists(_bestPoints);

    /// <summary>Only a script or plugin with a Prepare of its own is told its instance, and may differ with it.</summary>
    public static bool KnowsItsInstance(IFunctionSpec function) =>
        ProblemSpec.ComponentOf(function) is { Expression: null } component
        && component
            .Type.Type.GetInterfaceMap(typeof(IFunction))
            .TargetMethods.Any(method =>
                method.DeclaringType != typeof(IFunction) && method.Name.EndsWith(nameof(IFunction.Prepare), StringComparison.Ordinal)
            );

    /// <param name="folder">One that <see cref="AnswersOf"/> gave.</param>
    public static long CountAnswers(string folder) => Paths.Files(folder, "*.tsv").Sum(file => RecordFile.Read(file).LongCount());

    public Journal JournalOf(ProblemSpec problem, string algorithmKey, int run) =>
        new(Path.Combine(AnswersOf(problem.FunctionKey, problem.Key, algorithmKey), $"{run}"));

    public EvaluationTable TableOf(string problemKey, string algorithmKey, int run) =>
        new(Path.Combine(TablesOf(problemKey, algorithmKey), $"{run}.tsv"));

    public IEnumerable<int> RunsWithTables(string problemKey, string algorithmKey) =>
        Paths
            .Files(TablesOf(problemKey, algorithmKey), "*.tsv")
            .Select(file => int.TryParse(Path.GetFileNameWithoutExtension(file), out int run) ? run : 0)
            .Where(run => run > 0)
            .Order();

    /// <summary>The folder with the answers that a program gave to an algorithm on the problem with this key, in all runs.</summary>
    public string AnswersOf(string functionKey, string problemKey, string algorithmKey)
    {
        // Answers serve under any on-failure and front-size, so that changing those repeats no evaluation.
        string asked = Regex.Replace(problemKey, ", (on-failure: worst|front-size: [0-9]+)", "");
        return Path.Combine(JournalsOf(functionKey), NameOf(asked, algorithmKey));
    }

    /// <summary>Whether the problem has a cache, and that holds answers.</summary>
    public bool HasCacheOf(ProblemSpec problem) =>
        problem.Values.Get(ProblemKeys.Cache) && Directory.Exists(CachesOf(problem, problem.Function));

    public string CacheOf(ProblemSpec problem, IFunctionSpec function, int run) =>
        Path.Combine(CachesOf(problem, function), KnowsItsInstance(function) ? $"{problem.InstanceOf(run)}" : "all");

    /// <summary>Whether any answer of its functions is recorded or cached.</summary>
    public bool HasAnswersOf(ProblemSpec problem) =>
        Directory.Exists(JournalsOf(problem.FunctionKey)) || problem.Functions.Any(function => Directory.Exists(CachesOf(problem, function)));

    /// <param name="code">The text that identifies a problem's programs and scripts.</param>
    public string UnlistedFilesOf(string code) => Path.Combine(_root, "unlisted", ContentHash.OfText(code) + ".txt");

    public string BestPointOf(string problemKey, string algorithmKey, int run) =>
        Path.Combine(_bestPoints, $"{NameOf(problemKey, algorithmKey)}-{run}.txt");

    /// <summary>Not for a cluster's task, as another may be about to write there.</summary>
    public void RemoveBestPointsIfEmpty()
    {
        if (HasBestPoints && !Directory.EnumerateFileSystemEntries(_bestPoints).Any())
        {
            Directory.Delete(_bestPoints);
        }
    }

    /// <summary>Deletes these algorithms' records, and all the functions' answers, which could find their way back into a cache.</summary>
    public void Forget(ProblemSpec problem, List<string> algorithmKeys)
    {
        List<string> folders = [JournalsOf(problem.FunctionKey), .. problem.Functions.Select(function => CachesOf(problem, function))];
        foreach (string algorithmKey in algorithmKeys)
        {
            folders.Add(TablesOf(problem.Key, algorithmKey));
            Array.ForEach(Paths.Files(_bestPoints, $"{NameOf(problem.Key, algorithmKey)}-*"), File.Delete);
        }

        foreach (string folder in folders.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>For a merge: copies the tables that the other folder lacks, or has less of.</summary>
    public void CopyTablesTo(RecordsFolder target)
    {
        foreach (string table in Paths.Files(Path.Combine(_root, Tables), "*.tsv", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(target._root, Path.GetRelativePath(_root, table)));
            if (!copy.Exists || copy.Length < new FileInfo(table).Length)
            {
                copy.Directory!.Create();
                File.Copy(table, copy.FullName, overwrite: true);
            }
        }
    }

    private string TablesOf(string problemKey, string algorithmKey) => Path.Combine(_root, Tables, NameOf(problemKey, algorithmKey));

    private string JournalsOf(string functionKey) => Path.Combine(_root, "answers", ContentHash.OfText(functionKey));

    private string CachesOf(ProblemSpec problem, IFunctionSpec function)
    {
        Node variables = new ListNode([.. problem.Variables.Select(variable => YamlWriter.Value(Spelling(variable))!)]);
        var identity = new ListNode([function.Describe(Purpose.StoreKey), YamlWriter.Value(problem.Dimension)!, variables]);
        return Path.Combine(_root, "cache", ContentHash.OfText(YamlWriter.Flow(identity)));
    }

    private static string NameOf(string problemKey, string algorithmKey) => ContentHash.OfText($"{problemKey}\n{algorithmKey}");

    /// <summary>What a function sees of a variable. Its range is no part of that.</summary>
    private static string[] Spelling(Variable variable) =>
        [variable.Name, variable.IsInteger ? "whole" : "real", .. variable.Choices ?? []];
}
