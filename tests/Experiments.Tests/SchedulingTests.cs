using PsoPlug.Experiments.Execution;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Tests;

/// <summary>Which runs share the threads, and how long they are expected to take.</summary>
public sealed class SchedulingTests
{
    [Fact]
    public void One_problems_workers_take_no_threads_from_the_others()
    {
        Study study = StudyText.Read(
            """
            problems: [{function: sphere, dimension: 2, runs: 6}, {function: ackley, dimension: 2, runs: 1, workers: 3}]
            algorithms: [{update: synchronous}]
            """
        );
        var queue = new RunQueue(study, [.. Sharding.AllRuns(study)], new RunSettings(Threads: 4, LogEvery: 0, ThreadsAreALimit: false));
        RunId Take()
        {
            Assert.True(queue.TryTake(out RunId run));
            return run;
        }

        RunId wide = Take();
        Assert.Equal((3, 1), (queue.WorkersOf(wide), queue.WorkersOf(Take())));
        queue.Release(wide);
        Assert.Equal([2, 3, 4], [Take().Run, Take().Run, Take().Run]);
        Assert.Equal(4, queue.MostAtOnce);
    }

    [Fact]
    public void The_time_left_follows_what_each_cell_really_takes()
    {
        Study study = StudyText.Read("runs: 10\nproblems: [{function: sphere, dimension: 2}]\nalgorithms: [canonical, {topology: ring}]");
        List<RunId> order = RunOrder.OneOfEachFirst(study, [.. Sharding.AllRuns(study)]);
        var estimate = new TimeEstimate(study, order, threads: 2, _ => 1);
        double SecondsOf(RunId run) => run.Algorithm == 0 ? 6 : 0.5;

        // The study expects both algorithms to cost the same.
        order[..2].ForEach(run => estimate.Ended(run, SecondsOf(run)));
        Assert.Equal(new TimeLeft(9 * 6.5 / 2, IsLowerBound: false), estimate.Estimate([]));
        order[2..11].ForEach(run => estimate.Ended(run, SecondsOf(run)));
        Assert.Equal(9 * 0.5 / 2, estimate.Estimate([]).Seconds);
    }

    [Fact]
    public void A_slow_program_says_nothing_of_other_objectives_and_a_resumed_run_counts_its_new_evaluations()
    {
        Study study = StudyText.Read(
            """
            runs: 1
            budget: {evaluations: 1000}
            problems:
              - {function: {command: [dotnet, a]}, name: a, bounds: [[0, 1]]}
              - {function: sphere, dimension: 2}
              - {function: {command: [dotnet, b]}, name: b, bounds: [[0, 1]]}
            """
        );
        List<RunId> runs = [.. Sharding.AllRuns(study)];
        var estimate = new TimeEstimate(study, runs, threads: 1, _ => 1);

        // A tenth of its budget took these 10 s, and a fifth is left.
        TimeLeft left = estimate.Estimate([new RunUnderWay(runs[0], Seconds: 10, Progress: 0.8, FreshShare: 0.125)]);
        Assert.InRange(left.Seconds, 19.9, 20.1);
        Assert.True(left.IsLowerBound);
    }
}
