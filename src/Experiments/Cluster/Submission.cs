using PsoPlug.Analysis.Files;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.SuiteData;
using PsoPlug.Studies;
using PsoPlug.Studies.Slots;

namespace PsoPlug.Experiments.Cluster;

/// <summary>How far a study was when its jobs were submitted.</summary>
internal sealed record StartingPoint(string StudyName, long Done, long Total);

/// <summary>The runs of one task.</summary>
/// <param name="Fingerprint">That of the study when it was submitted.</param>
internal sealed record Share(string Fingerprint, List<RunId> Runs);

/// <summary>One submit's folder, DIR/jobs/NUMBER: the frozen study and its data, each task's runs, the scripts and the logs.</summary>
internal sealed class Submission(ResultFolder results, int number)
{
    public ResultFolder Results => results;

    public string Folder => results.PathOf("jobs", $"{number}");

    public string StudyFile => Path.Combine(Folder, "study.yaml");

    public string DataFolder => Path.Combine(Folder, "data");

    /// <summary>The name that its jobs have in Slurm.</summary>
    public string JobName
    {
        get => field ??= File.ReadAllText(NameFile).Trim();
        init;
    }

    /// <summary>Where its jobs went.</summary>
    public Slurm Slurm => new(File.Exists(ClusterFile) ? File.ReadAllText(ClusterFile).Trim() : "");

    private string NameFile => Path.Combine(Folder, "job-name.txt");

    private string ClusterFile => Path.Combine(Folder, "cluster.txt");

    private string StartFile => Path.Combine(Folder, "start.txt");

    public static Submission At(string folder) =>
        new(new ResultFolder(Path.Combine(folder, "..", "..")), int.Parse(Path.GetFileName(folder), null));

    /// <summary>The last one that got as far as sbatch.</summary>
    public static Submission? Latest(ResultFolder results) =>
        NumbersIn(results)
            .OrderDescending()
            .Select(each => new Submission(results, each))
            .FirstOrDefault(submission => File.Exists(submission.NameFile));

    public static Submission Next(ResultFolder results) =>
        new(results, NumbersIn(results).DefaultIfEmpty().Max() + 1) { JobName = $"psoplug-{Guid.NewGuid().ToString("N")[..12]}" };

    /// <summary>It changes with anything that changes the study's results.</summary>
    public static string FingerprintOf(Study study)
    {
        IEnumerable<string> problems = study.Problems.Select(problem => problem.Key);
        IEnumerable<string> algorithms = study.Algorithms.Select(algorithm => algorithm.Key);
        return ContentHash.OfText(string.Join('\n', problems.Concat(algorithms)));
    }

    public ResultFolder ShardFolder(int task) => new(results.PathOf("shards", $"{number}-{task}"));

    public JobList ListJobs() => Slurm.Jobs(JobName);

    public void Freeze(Study study, List<RunId>[] shares, StartingPoint start)
    {
        AtomicFile.Write(StudyFile, file => file.Write(new Snapshot(study, prefix: "../../").Text));
        AtomicFile.Write(StartFile, file => file.Write($"{start.Done}\n{start.Total}\n{start.StudyName}"));
        InstalledData.CopyFor(study.Problems.Select(problem => problem.Function).SelectMany(BundledNamesIn), DataFolder);

        string fingerprint = FingerprintOf(study);
        for (int task = 0; task < shares.Length; task++)
        {
            AtomicFile.Write(ShareFile(task), file =>
            {
                file.WriteLine(fingerprint);
                shares[task].ForEach(run => file.WriteLine($"{run.Problem} {run.Algorithm} {run.Run}"));
            });
        }
    }

    /// <summary>Called before sbatch too, so that no job can exist that a later submit cannot find.</summary>
    public void RecordJobs(Slurm slurm)
    {
        AtomicFile.Write(ClusterFile, file => file.WriteLine(slurm.Clusters));
        AtomicFile.Write(NameFile, file => file.WriteLine(JobName));
    }

    public Share ReadShare(int task)
    {
        string[] lines = File.ReadAllLines(ShareFile(task));
        IEnumerable<int[]> runs = lines[1..].Select(line => Array.ConvertAll(line.Split(), int.Parse));
        return new Share(lines[0], [.. runs.Select(run => new RunId(run[0], run[1], run[2]))]);
    }

    /// <summary>Null for a submission of version 0.1, which did not record it.</summary>
    public StartingPoint? ReadStartingPoint()
    {
        if (!File.Exists(StartFile))
        {
            return null;
        }

        string[] lines = File.ReadAllText(StartFile).Split('\n', 3);
        return new StartingPoint(lines[2], long.Parse(lines[0], null), long.Parse(lines[1], null));
    }

    /// <summary>The bundled functions that an objective is, has as parameters, or wraps in a script.</summary>
    private static IEnumerable<string> BundledNamesIn(IFunctionSpec function)
    {
        if (function is not ComponentSpec component)
        {
            return [];
        }

        return component.WithInnerComponents().SelectMany(each => each.Type.Source.BundledCode.Split('+', '@').Append(each.Name));
    }

    private static IEnumerable<int> NumbersIn(ResultFolder results) =>
        Paths.Folders(results.PathOf("jobs")).Select(folder => int.TryParse(Path.GetFileName(folder), out int each) ? each : 0);

    private string ShareFile(int task) => Path.Combine(Folder, "shares", $"{task}.txt");
}
