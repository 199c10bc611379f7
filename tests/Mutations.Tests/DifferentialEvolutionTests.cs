using PsoPlug.Searches;

namespace PsoPlug.Mutations.Tests;

public class DifferentialEvolutionTests
{
    [Fact]
    public void A_classic_trial_comes_from_three_other_members()
    {
        var run = new RecordedRun(RecordedRun.Sphere, 5) { Particles = 6 };
        run.Run(12, new DifferentialEvolution { Weight = 0.25, CrossoverRate = 1 });
        List<double[]> points = run.Points;
        for (int i = 0; i < 6; i++)
        {
            int[] others = [.. Enumerable.Range(0, 6).Except([i])];
            IEnumerable<double[]> mutants =
                from a in others
                from b in others.Except([a])
                from c in others.Except([a, b])
                select points[a].Select((x, d) => Math.Clamp(x + (0.25 * (points[b][d] - points[c][d])), -5, 5)).ToArray();
            Assert.Contains(points[6 + i], mutants);
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.3, 2.8)]
    [InlineData(1, 7)]
    public void Crossover_keeps_one_coordinate_and_a_share_of_the_rest(double rate, double expected)
    {
        var random = new RandomSource(1);
        int[] counts = Bench.Repeat(() =>
        {
            double[] mutant = [1, 1, 1, 1, 1, 1, 1];
            int kept = Crossover.Binomial(mutant, new double[7], rate, random);
            Assert.Equal(kept, mutant.Sum());
            return kept;
        });
        Assert.Equal(expected, counts.Average(), 0.03);
    }

    [Fact]
    public void A_step_through_a_wall_goes_half_way_to_it()
    {
        double[] trial = [-10, 7, 5, -2, 100];
        Crossover.HalfWayToWalls(trial, [0, 0, 0, 0, 4], new Bench(dimension: 5).Swarm);
        Assert.Equal([-1, 3, 5, -2, 5], trial);
    }

    [Fact]
    public void Equal_trials_replace_their_parents()
    {
        var run = new RecordedRun(_ => 0, 2) { Particles = 5 };
        List<double[]> bests = [];
        run.Run(11, new DifferentialEvolution(), new Probe(control => bests.Add(control.Swarm.Best(2).ToArray())));
        Assert.Equal(run.Points[7], Assert.Single(bests));
    }

    [Fact]
    public void The_history_takes_weighted_Lehmer_means()
    {
        SuccessSums sums = default;
        sums.Add(weight: 1, f: 0.2, cr: 0.1);
        sums.Add(weight: 3, f: 0.6, cr: 0.5);

        // (0.04 + 1.08) / (0.2 + 1.8) and (0.01 + 0.75) / (0.1 + 1.5).
        Assert.Equal(0.56, sums.LehmerF, 1e-12);
        Assert.Equal(0.475, sums.LehmerCR, 1e-12);

        var history = new SuccessHistory(places: 1);
        history.Learn(sums);
        history.Learn(default);
        var random = new RandomSource(1);
        (double F, double CR)[] drawn = Bench.Repeat(() => history.Draw(random));
        Assert.Equal(0.475, drawn.Average(settings => settings.CR), 0.003);

        // Of the Cauchy numbers above 0, those beyond 1 are cut there.
        double Above(double f) => 0.5 - (Math.Atan((f - 0.56) / 0.1) / Math.PI);
        Bench.AssertShare(Above(1) / Above(0), drawn.Select(settings => settings.F == 1));
    }

    [Fact]
    public void A_place_whose_successes_all_had_no_crossover_gives_none()
    {
        SuccessSums sums = default;
        sums.Add(weight: 1, f: 0.5, cr: 0);
        var history = new SuccessHistory(places: 2);
        history.Learn(sums);
        var random = new RandomSource(1);
        Bench.AssertShare(0.5, Bench.Repeat(() => history.Draw(random).CR == 0));
    }

    [Fact]
    public void The_archive_keeps_to_its_capacity()
    {
        var archive = new Archive(room: 4, dimension: 1);
        var random = new RandomSource(1);
        double[] Members() => [.. Enumerable.Range(0, archive.Count).Select(place => archive[place][0])];
        archive.Limit(3, random);
        for (int point = 1; point <= 9; point++)
        {
            archive.Add([point], random);
            Assert.Contains(point, Members());
            Assert.Equal(Math.Min(point, 3), archive.Count);
        }

        double[] before = Members();
        archive.Limit(2, random);
        Assert.Equal(2, Members().Intersect(before).Count());
    }

    [Fact]
    public void L_SHADE_spends_each_evaluation_on_a_trial_and_shrinks_in_a_straight_line()
    {
        var run = new RecordedRun(RecordedRun.Rastrigin, 4) { Particles = 72 };
        RunResult result = run.Run(12_000, new LinearReduction(), new Shade());
        Assert.InRange(result.Best, 0, 1e-8);
        Assert.Equal(12_000 - 72, result.Mutations.Tried);
        foreach (((long spent, _), (long next, int size)) in run.Steps.Zip(run.Steps.Skip(1)))
        {
            Assert.Equal(72 - (68 * spent / 12_000.0), size, 0.5001);
            Assert.Equal(Math.Min(spent + size, 12_000), next);
        }
    }

    [Fact]
    public void The_reduction_drops_the_worst_personal_bests()
    {
        var run = new RecordedRun(RecordedRun.Sphere, 2) { Particles = 10 };
        double[] left = [];
        void Look(SwarmControl control)
        {
            left = [.. Enumerable.Range(0, control.Swarm.Size).Select(i => control.Swarm.BestFitness(i).Value)];
            control.Evaluate(new double[2]);
        }

        // The one iteration begins with 10 of 11 evaluations spent: 10 − 8 × 10/11 rounds to 3.
        run.Run(11, new LinearReduction { FinalSize = 2 }, new Probe(Look));
        Assert.Equal(run.Points[..10].Select(RecordedRun.Sphere).Order().Take(3), left.Order());
    }

    [Fact]
    public void L_SRTDE_solves_a_rotated_ellipsoid_and_no_rank_of_its_bests_gets_worse()
    {
        double[] before = [.. Enumerable.Repeat(double.PositiveInfinity, 80)];
        void Look(SwarmControl control)
        {
            double[] now = [.. Enumerable.Range(0, control.Swarm.Size).Select(i => control.Swarm.BestFitness(i).Value).Order()];
            Assert.True(now.Zip(before).All(pair => pair.First <= pair.Second));
            before = now;
        }

        var run = new RecordedRun(RecordedRun.Ellipsoid, 4) { Particles = 80 };
        Assert.InRange(run.Run(12_000, new LinearReduction(), new SuccessRateDifferential(), new Probe(Look)).Best, 0, 1e-8);
    }

    [Fact]
    public void Recent_successes_overwrite_the_oldest_and_lose_the_worst()
    {
        Bench bench = new Bench(size: 3).Visit(0, 30, 3).Visit(1, 10, 1).Visit(2, 20, 2);
        var recent = new RecentSuccesses(bench.Swarm, [1, 2, 0]);
        recent.Add([5], new Fitness(50));
        recent.Add([0], new Fitness(0));
        Assert.Equal([1, 2, 0], recent.Rank().ToArray());
        recent.ShrinkTo(2);
        Assert.Equal([0.0, 3], [recent[0][0], recent[1][0]]);
        Assert.Equal(30, recent.FitnessOf(1).Value);
    }
}
