using System.CommandLine;
using System.Diagnostics;
using PsoPlug.Host.Checking;
using PsoPlug.Host.Reading;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Host.Commands;

internal static class CheckCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);
    private static readonly Argument<string> File = new("FILE") { Description = "A script, a plugin DLL or a plugin's folder." };

    public static Command Create() =>
        new Command("check", "Tests a script or plugin for the mistakes that spoil a paper.") { File }.Does(parsed =>
        {
            string path = Path.GetFullPath(Options.PathFrom(parsed, File));
            if (Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml" or ".json")
            {
                throw new UserException("check takes a script or plugin. For a study, use 'psoplug validate'.");
            }

            var reader = StudyLoader.Reader(Environment.CurrentDirectory);
            Options.LoadFile(reader, path, new Location("FILE"));
            Options.Report(reader.Diagnostics);
            AlgorithmSpec canonical = reader.ReadAlgorithms([new ScalarNode("canonical", at: new Location(path))], presets: null)[0];
            int faults = reader
                .Catalogue.Components.Where(type => !type.Source.IsBundled && !type.IsSearchAsMutation)
                .Sum(type => Check(type, new Testbed(canonical, type)));
            Console.WriteLine(faults == 0 ? "No faults found." : $"{Names.Count(faults, "fault")} found.");
            return faults == 0 ? ExitCode.Done : ExitCode.Failed;
        });

    private static int Check(ComponentType type, Testbed testbed)
    {
        Console.WriteLine($"{type.Kind.Name} {type.Name}");
        var check = new ComponentCheck(type, testbed);
        int faults = 0;
        foreach ((string name, Func<string?> test) in check.Tests)
        {
            (string verdict, string? detail) = Try(test, "FAIL", testbed);
            Console.WriteLine($"  {(verdict == "HANG" ? "FAIL" : verdict),-4}  {name}{(detail is null ? "" : $": {detail}")}");
            faults += verdict is "FAIL" or "HANG" ? 1 : 0;
            if (verdict == "HANG")
            {
                return faults;
            }
        }

        (string outcome, string? cost) = Try(check.Cost, "cost", testbed);
        Console.WriteLine($"  cost  {(outcome == "cost" ? "" : "unknown: ")}{cost}");
        return faults;
    }

    /// <summary>A component that refuses a setting in plain words has not failed.</summary>
    private static (string Verdict, string? Detail) Try(Func<string?> test, string verdictIfFound, Testbed testbed)
    {
        (string, string?) outcome = default;
        var thread = new StoppableThread(() =>
        {
            try
            {
                string? found = test();
                outcome = (found is null ? "ok" : verdictIfFound, found);
            }
            catch (Exception fault) when (!StoppableThread.IsStop(fault))
            {
                outcome = fault is SettingException ? ("skip", fault.Message) : ("FAIL", Faults.Describe(fault));
            }
        });
        var clock = Stopwatch.StartNew();
        (object?, long) heartbeat = testbed.Heartbeat;
        while (!thread.Join(LongestStall))
        {
            // A function may well be slow, and is also called outside any run.
            bool hasStalled = !testbed.TestsFunction && heartbeat == testbed.Heartbeat;
            heartbeat = testbed.Heartbeat;
            if (hasStalled || clock.Elapsed > Patience)
            {
                string cause = hasStalled
                    ? $"it made no progress for {LongestStall.TotalSeconds} s"
                    : $"it did not end within {Patience.TotalSeconds} s";
                return ("HANG", $"{cause}, in {thread.Stop() ?? "a plugin or library"}");
            }
        }

        return outcome;
    }
}
