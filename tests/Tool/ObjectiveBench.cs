using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Experiments.Validation;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;

namespace PsoPlug.Testing;

/// <summary>A folder with a study and its program, which runs within the test's own process.</summary>
internal sealed class ObjectiveBench : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>The objective that <see cref="WriteModel"/> writes. A version manager's python3 is slow to start.</summary>
    public static string Model { get; } = $"command: [{(File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3")}, -S, model.py]";

    public ResultFolder Results => new(PathOf("out"));

    /// <summary>The points that the model has been asked for, by any process.</summary>
    public string[] Calls => File.Exists(PathOf("calls.txt")) ? File.ReadAllLines(PathOf("calls.txt")) : [];

    public string Log => _folder.Read("out/log.jsonl");

    public string PathOf(string name) => _folder.PathOf(name);

    public void Write(string name, string text) => _folder.Write(name, text);

    /// <param name="body">Python for each point, on one line. It sees x, and n, which counts this process's points from 1.</param>
    /// <param name="start">Python for the start.</param>
    public void WriteModel(string body, string start = "")
    {
        Needs.Program("python3");
        Write(
            "model.py",
            $"""
            import os, sys, time
            {start}
            for n, line in enumerate(sys.stdin, 1):
                with open("calls.txt", "a") as calls: calls.write(line)
                words = line.split()
                x = [float(word) for word in words if not word.isalpha()]
                {body}

            """
        );
    }

    public Study Load(string study, params string[] overrides) => StudyLoader.Load(_folder.Write("study.yaml", study), overrides);

    /// <summary>Makes run 1 as a new process would, with the records of earlier attempts.</summary>
    /// <param name="stopAt">Cancels it after the first iteration that reaches this many evaluations.</param>
    public RunRecord Attempt(Study study, int workers = 1, long stopAt = long.MaxValue, string records = "out")
    {
        using var session = new ObjectiveSession(new RecordsFolder(PathOf(records)), _ => { });
        using var cancellation = new CancellationTokenSource();
        void Observe(RunProgress progress)
        {
            if (progress.Swarm.Evaluations >= stopAt)
            {
                cancellation.Cancel();
            }
        }

        return new Attempt(study, new RunId(0, 0, 1), session).Execute(workers, Observe, cancellation.Token);
    }

    /// <summary>Does what <c>psoplug run</c> does, short of the tables, and gives the first cell's runs.</summary>
    /// <param name="shard">The folder of its store, for a cluster's task.</param>
    public IReadOnlyList<RunRecord> Run(Study study, string shard = null)
    {
        ResultFolder folder = shard is null ? Results : new ResultFolder(Results.PathOf("shards", shard));
        var settings = new RunSettings(Threads: 1, LogEvery: 0, ThreadsAreALimit: false)
        {
            RecordsFolder = shard is null ? null : Results.Path,
        };
        using IDisposable exclusive = folder.Lock();
        return folder.Write(StudyManifest.Of(study, new Snapshot(study).Text, folder.Path), store =>
        {
            StudyRunner.Run(study, folder, store, share: null, settings);
            return store.Results.LoadCell(0, 0);
        });
    }

    public string[] ExportEvaluations()
    {
        using var text = new StringWriter();
        Results.Read(store => EvaluationsCsv.Write(Results, store, text));
        return text.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>What <c>--rerun</c> does first.</summary>
    public void Forget(Study study) =>
        Results.Write(
            StudyManifest.Of(study, "", Results.Path),
            store =>
            {
                StudyRecords.Forget(study, Results, store);
                return 0;
            }
        );

    public void Dispose() => _folder.Dispose();
}
