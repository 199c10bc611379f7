using PsoPlug.Velocities;

namespace PsoPlug.Plugins.Tests;

/// <summary>Particle i has its personal best at i in every coordinate, and particle 0 leads.</summary>
public class GeneticLearningTests
{
    private const int Dimension = 4000;

    private readonly Swarm _swarm = Rig.SwarmOf(4, Dimension);
    private readonly ScriptedControl _control;

    public GeneticLearningTests()
    {
        for (int i = 0; i < 4; i++)
        {
            _swarm.SetBest(i, Rig.Filled(Dimension, i), new Fitness(i));
        }

        _control = new ScriptedControl(_swarm);
    }

    private List<Exemplar> Exemplars => _swarm.Shared<Exemplars>().OfParticles;

    [Fact]
    public void An_offspring_copies_a_better_mate_and_otherwise_mixes_its_own_best_with_the_leaders()
    {
        Breed(new ExemplarBreeding { Redraw = 0 }, [9, 9, 9, 9]);
        double Share(int particle, double value) => Exemplars[particle].Point.Count(x => x == value) / (double)Dimension;

        Assert.All(new[] { 0, 1, 2, 3 }, mate => Assert.Equal(0.25, Share(0, mate), 0.03));
        Assert.All(new[] { 0.25, 0.25, 0, 0 }, (share, mate) => Assert.Equal(share, Share(2, mate), 0.03));
        Rig.AssertMoments(1, 2 / Math.Sqrt(12), Exemplars[2].Point.Where(x => !double.IsInteger(x)));
    }

    [Fact]
    public void Some_coordinates_are_drawn_again_in_the_box()
    {
        Breed(new ExemplarBreeding { Redraw = 0.5 }, [9, 9, 9, 9]);
        double[] redrawn = [.. Exemplars[0].Point.Where(x => !double.IsInteger(x))];
        Assert.Equal(0.5, redrawn.Length / (double)Dimension, 0.03);
        Rig.AssertMoments(0, 20 / Math.Sqrt(12), redrawn);
    }

    [Fact]
    public void An_exemplar_yields_to_a_better_offspring_and_after_eight_failures_to_a_tournaments_winner()
    {
        var breeding = new ExemplarBreeding { Tournament = 25 };
        Breed(breeding, [5, 6, 7, 8]);
        for (int round = 1; round <= 8; round++)
        {
            Assert.Equal([6 - round, 6, 7, 8], Exemplars.Select(exemplar => exemplar.Fitness.Value));
            _control.Values = new Queue<double>([5 - round, 6, 99, 99]);
            breeding.Mutate(_control);
        }

        Assert.All(Exemplars, exemplar => Assert.Equal(Exemplars[0].Point, exemplar.Point));
        Assert.All(Exemplars, exemplar => Assert.Equal(-3, exemplar.Fitness.Value));
    }

    [Fact]
    public void A_particle_follows_its_own_exemplar_also_after_another_has_left()
    {
        var rule = new GeneticLearning();
        var breeding = new ExemplarBreeding();
        rule.Start(_swarm);
        Breed(breeding, [9, 9, 9, 9]);
        double[] exemplar = Exemplars[2].Point;
        Exemplars[2].IsDue = false;
        _swarm.Remove(0);
        Assert.True(rule.ParticleRemoved(_swarm, 0));
        Assert.True(breeding.ParticleRemoved(_swarm, 0));

        _swarm.WritablePosition(1).Fill(-1);
        _swarm.WritableVelocity(1).Fill(2);
        double[] r = new RandomSource(2).Uniforms(Dimension).ToArray();
        rule.Update(new Particle(_swarm, new RandomSource(2), 1, 0, []));
        Assert.All(_swarm.Velocity(1).ToArray(), (v, d) => Assert.Equal((0.7298 * 2) + (1.49618 * r[d] * (exemplar[d] + 1)), v, 1e-12));
    }

    private void Breed(ExemplarBreeding breeding, double[] values)
    {
        breeding.Start(_swarm);
        _control.Values = new Queue<double>(values);

        // The first call only makes the exemplars due.
        breeding.Mutate(_control);
        breeding.Mutate(_control);
    }

    /// <summary>Gives the listed values in turn, and fails the test if a particle is touched.</summary>
    private sealed class ScriptedControl(Swarm swarm) : SwarmControl(swarm, new RandomSource(1))
    {
        public Queue<double> Values { get; set; }

        public override bool CanEvaluate => true;

        public override Fitness Evaluate(Span<double> point) => new(Values.Dequeue());

        public override int EvaluateAll(ReadOnlySpan<double[]> points, Span<Fitness> fitnesses) => throw new NotSupportedException();

        public override void Place(int particle, ReadOnlySpan<double> point, Fitness fitness) => Assert.Fail("Place");

        public override void SetBest(int particle, ReadOnlySpan<double> point, Fitness fitness) => Assert.Fail("SetBest");

        public override void Remove(int particle) => Assert.Fail("Remove");

        public override void Restart(int size) => Assert.Fail("Restart");

        public override void Fly() => Assert.Fail("Fly");

        public override void Iterate(ISearch search) => Assert.Fail("Iterate");
    }
}
