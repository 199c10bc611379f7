using System.CommandLine;
using PsoPlug.Analysis.Figures;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Experiments.Tuning;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Commands;

internal static class TuneCommand
{
    private static readonly Option<string> Runs = new("--runs")
    {
        Description = "The most runs to spend on racing, shared equally by the algorithms that have open values.",
        HelpName = "N",
        Required = true,
    };

    private static readonly Option<string> Out = new("--out")
    {
        Description = "The folder for tuned.yaml and the report; by default results/NAME-tuning.",
        HelpName = "DIR",
    };

    private static readonly Option<string> Threads = new("--threads")
    {
        Description = "How many runs at a time; by default one per core.",
        HelpName = "N",
    };

    public static Command Create() =>
        new Command("tune", "Searches a study's between and among values by racing, and confirms the winners on unseen runs.")
        {
            Options.Study,
            Runs,
            Out,
            Threads,
            Options.Set,
            Options.NoReport,
        }.Does(Tune);

    private static int Tune(ParseResult parsed)
    {
        var settings = RunSettings.For(Options.Count(parsed, Threads, Limits.Workers));
        int runs = Options.Count(parsed, Runs, Limits.Runs)!.Value;
        var open = new OpenStudy(Options.PathFrom(parsed, Options.Study), parsed.GetValue(Options.Set) ?? [], CodeLoader.Create);
        int budget = runs / open.Algorithms.Count;
        if (budget < IteratedRace.SmallestBudget)
        {
            throw new UserException(
                $"--runs {runs} is too few: each algorithm with open values needs {IteratedRace.SmallestBudget}. About 1000 each are usual."
            );
        }

        // Any fault in the rest of the study must show before the race, and not hours later.
        Study untuned = new TunedStudy(open, open.Algorithms.ConvertAll(algorithm => algorithm.Untuned)).LoadConfirmation();
        Options.PrintWarnings([.. untuned.Warnings.Union(open.Warnings)]);
        if (open.Entries.Count > open.Algorithms.Count)
        {
            Console.Error.WriteLine("note: Some algorithms have no open values. A gain over them may come from the tuning alone.");
        }

        var folder = new ResultFolder(parsed.GetValue(Out) is { Length: > 0 } chosen ? chosen : untuned.DefaultFolder + "-tuning");
        using IDisposable exclusive = folder.Lock();
        RefuseIfTaken(folder, untuned);
        TunedStudy tuned = Race(open, budget, folder, settings);
        TunedFile.Write(tuned, folder);
        Console.Error.WriteLine("Confirming on seeds and instances that the race never saw.");
        int code = Confirm(tuned.LoadConfirmation(), folder, settings, withReport: !parsed.GetValue(Options.NoReport));
        Console.Error.WriteLine($"Tuned study: {Paths.Show(folder.PathOf(TunedFile.Name))}");
        return code;
    }

    private static void RefuseIfTaken(ResultFolder folder, Study study)
    {
        if (folder.PathOf(TunedFile.Name) == study.File)
        {
            throw new UserException($"The result would replace the study, {Paths.Show(study.File)}. Give another --out.");
        }

        if (folder.ReadManifest() is { } stored && stored.Name != study.Name)
        {
            throw new UserException($"{folder.Shown} holds the results of the study '{Names.Printable(stored.Name)}'. Give another --out.");
        }
    }

    private static TunedStudy Race(OpenStudy open, int budget, ResultFolder folder, RunSettings settings)
    {
        var raceFolder = new ResultFolder(folder.PathOf("race"));
        using IDisposable exclusive = raceFolder.Lock();
        List<MapNode> winners = [];
        List<TuningSummary> summaries = [];
        foreach (OpenAlgorithm algorithm in open.Algorithms)
        {
            (double[] winner, TuningSummary summary) = new Tuner(open, algorithm, budget, raceFolder, settings).Run();
            winners.Add(algorithm.Space.Fill(winner));
            summaries.Add(summary);
            Console.WriteLine(Names.Printable($"{algorithm.Name}: {algorithm.Space.Describe(winner)}", longest: 4000));
        }

        TuningSummary.Write(summaries, folder.Path);
        return new TunedStudy(open, winners);
    }

    private static int Confirm(Study study, ResultFolder folder, RunSettings settings, bool withReport)
    {
        var snapshot = new Snapshot(study);
        return folder.Write(StudyManifest.Of(study, snapshot.Text, folder.Path), store =>
        {
            snapshot.CopySources(folder);
            int code = StudyRunner.Run(study, folder, store, null, settings);
            return code == ExitCode.Interrupted ? code : Math.Max(code, Outputs.Write(folder, store, withReport));
        });
    }
}
