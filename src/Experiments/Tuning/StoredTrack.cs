using PsoPlug.Analysis.Fronts;
using PsoPlug.Analysis.Model;
using PsoPlug.Experiments.Execution;
using PsoPlug.Experiments.Storage;
using PsoPlug.Experiments.Storage.Tables;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Tuning;

/// <summary>
/// Holds each race as a study of its candidates, in one store. A race that is started again asks for the same runs in the
/// same order, and so finds them there.
/// </summary>
/// <param name="study">Has the race's problems.</param>
/// <param name="read">Gives a candidate as an algorithm; null if its values cannot go together.</param>
/// <param name="onRuns">Gets the number of runs of each step as it ends.</param>
internal sealed class StoredTrack(
    Study study,
    Func<Candidate, AlgorithmSpec?> read,
    ResultFolder folder,
    RunSettings settings,
    Action<int> onRuns
) : IRaceTrack
{
    /// <summary>Blocks go through the problems in a shuffled order, as a suite's first few are all of one kind.</summary>
    private readonly int[] _order = Shuffling.Order(study.Problems.Count, RaceProblems.RandomFor(study.Problems[0]));

    private readonly Dictionary<int, ProblemInfo> _settled = [];

    private bool _someRunFinished;
    private string? _firstFailure;

    public void Hold(IReadOnlyList<Candidate> candidates, int blockLimit, Action<RunMaker> race)
    {
        Dictionary<Candidate, int> places = [];
        List<AlgorithmSpec> algorithms = [];
        foreach (Candidate candidate in candidates)
        {
            if (read(candidate) is not { } algorithm)
            {
                continue;
            }

            // Two choices may spell the same algorithm, which then has one place.
            if (!algorithms.Exists(other => other.Key == algorithm.Key))
            {
                algorithms.Add(algorithm);
            }

            places[candidate] = algorithms.FindIndex(other => other.Key == algorithm.Key);
        }

        if (algorithms.Count == 0)
        {
            throw new UserException("No candidate has values that can go together. Give a parameter only to the choices that have it.");
        }

        int runs = (blockLimit / _order.Length) + 1;
        Study heat = study with
        {
            Problems = study.Problems.ConvertAll(problem => problem.With(ProblemKeys.Runs, runs)),
            Algorithms = algorithms,
        };
        var snapshot = new Snapshot(heat);
        folder.Write(
            StudyManifest.Of(heat, snapshot.Text, folder.Path),
            store =>
            {
                snapshot.CopySources(folder);
                race(wanted => MakeRuns(heat, store, places, wanted));
                return ExitCode.Done;
            }
        );
    }

    private void MakeRuns(
        Study heat,
        Store store,
        Dictionary<Candidate, int> places,
        IReadOnlyList<(Candidate Candidate, int Block)> wanted
    )
    {
        RunId IdOf(Candidate candidate, int block) => new(_order[block % _order.Length], places[candidate], (block / _order.Length) + 1);

        List<RunId> share = [.. wanted.Where(run => places.ContainsKey(run.Candidate)).Select(run => IdOf(run.Candidate, run.Block))];
        if (StudyRunner.Run(heat, folder, store, [.. share.Distinct()], settings) == ExitCode.Interrupted)
        {
            throw new UserException("The race was interrupted. The same command goes on from here.", ExitCode.Interrupted);
        }

        // A hypervolume's reference point comes from the first runs on its problem, and stays, so that earlier scores stay valid.
        foreach (IGrouping<int, RunId> first in share.Distinct().GroupBy(id => id.Problem).Where(runs => !_settled.ContainsKey(runs.Key)))
        {
            _settled[first.Key] = FrontScores.Settle(store.Manifest.Problems[first.Key].Info, first.Select(id => store.Find(id)!));
        }

        foreach ((Candidate candidate, int block) in wanted)
        {
            candidate.Results[block] = places.ContainsKey(candidate) ? ResultOf(store, IdOf(candidate, block)) : RaceResult.Failed;
        }

        if (!_someRunFinished)
        {
            throw new UserException($"Every run of the first candidates failed. The first: {_firstFailure}", ExitCode.Failed);
        }

        onRuns(wanted.Count);
    }

    private RaceResult ResultOf(Store store, RunId id)
    {
        RunRecord run = store.Find(id)!;
        _someRunFinished |= run.Failure is null;
        _firstFailure ??= run.Failure;
        ProblemInfo problem = _settled[id.Problem];
        return RaceResult.Of(FrontScores.Judge(problem, run), problem, study.Values.Get(StudyKeys.Floor));
    }
}
