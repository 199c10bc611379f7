using System.Diagnostics;
using PsoPlug.Analysis.Figures;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Tuning;

/// <summary>Races an algorithm's open values on a study's problems, and tells how far it is.</summary>
/// <param name="folder">For the runs of the race. The caller holds its lock.</param>
/// <param name="budget">The runs that it may make.</param>
internal sealed class Tuner(OpenStudy open, OpenAlgorithm algorithm, int budget, ResultFolder folder, RunSettings settings)
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(10);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _nextLine = LineInterval;
    private int _runsMade;

    public (double[] Winner, TuningSummary Summary) Run()
    {
        // Problems that differ only in their names share their stored runs.
        List<ProblemSpec> problems = [.. open.WithoutAlgorithms.Problems.Select(RaceProblems.ForRace).DistinctBy(problem => problem.Key)];
        Study study = open.WithoutAlgorithms with { Problems = problems };
        var track = new StoredTrack(study, Read, folder, settings with { Quiet = true }, CountRuns);
        var race = new IteratedRace(algorithm.Space, budget, RaceProblems.RandomFor(open.WithoutAlgorithms.Problems[0]).Fork(1), track);
        Say($"racing {Names.Count(algorithm.Space.Values.Count, "open value")} in up to {budget:N0} runs, threads {settings.Threads}");
        race.Run(
            (number, entrants) =>
            {
                string best = algorithm.Space.Describe(race.Leader.Point);
                Say($"race {number}, of {entrants} candidates, ends at {_runsMade:N0} runs; best {best}");
            }
        );
        List<TunedValue> values = Importance.Of(algorithm.Space, race.Candidates, race.Leader);
        return (race.Leader.Point, new TuningSummary(algorithm.Name, race.RunsMade, race.Candidates.Count, values));
    }

    private AlgorithmSpec? Read(Candidate candidate) =>
        open.TryRead(OpenStudy.Named(algorithm.Space.Fill(candidate.Point), $"candidate-{candidate.Number}"));

    private void CountRuns(int runs)
    {
        _runsMade += runs;
        if (_clock.Elapsed >= _nextLine)
        {
            // Long races report less often, to keep a job's log short.
            _nextLine = _clock.Elapsed + (_clock.Elapsed > 10 * LineInterval ? _clock.Elapsed / 10 : LineInterval);
            Say($"{_runsMade:N0} of {budget:N0} runs, about {Numbers.Duration(_clock.Elapsed * (budget - _runsMade) / _runsMade)} left");
        }
    }

    private void Say(string line) => Console.Error.WriteLine(Names.Printable($"{algorithm.Name}: {line}", longest: 1000));
}
