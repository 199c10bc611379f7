using PsoPlug.Searches;

namespace PsoPlug.Mutations.Tests;

public class LocalSearchTests
{
    [Fact]
    public void The_inverse_Hessian_takes_a_change_of_gradient_to_its_step()
    {
        var inverse = new InverseHessian(3);
        double[] product = new double[4];
        inverse.Learn([1, 0, 2, 0], [3, 1, 1, 0]);
        inverse.Learn([0, 1, 1, 0], [1, 4, 2, 0]);

        // The function curves downwards along this step, so it teaches nothing.
        inverse.Learn([1, 0, 0, 0], [-1, 0, 0, 0]);
        inverse.Apply([1, 4, 2, 0], product);
        Assert.Equal([0, 1, 1, 0], product, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void A_descent_follows_a_curved_valley()
    {
        var run = new RecordedRun(x => (100 * Math.Pow(x[1] - (x[0] * x[0]), 2)) + Math.Pow(x[0] - 1, 2), 2);
        Assert.InRange(run.Run(400, new QuasiNewton()).Best, 0, 1e-7);
    }

    [Fact]
    public void A_descent_slides_along_walls()
    {
        var run = new RecordedRun(x => x[0] - x[1] + Math.Pow(x[2] - 2, 2), 3);
        Assert.Equal([-5, 5, 2], run.Run(100, new QuasiNewton()).Position, (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void New_descents_find_a_small_deep_basin()
    {
        static double Bowl(double[] x, double centre) => x.Sum(c => (c - centre) * (c - centre));
        var run = new RecordedRun(x => Math.Min(Bowl(x, -1), (10 * Bowl(x, 3.5)) - 1), 2);
        Assert.Equal(-1, run.Run(2000, new QuasiNewton()).Best, 1e-8);
    }

    [Fact]
    public void The_easiest_gap_is_wide_and_low()
    {
        var profile = new LineProfile(4);
        profile.Add(5, 4);
        profile.Add(0, 9);
        profile.Add(1, 0);
        profile.Add(6, double.PositiveInfinity);

        // The roots of the difficulties are about 3 / 1, 2 / 4 and ∞.
        double[] places = new double[2];
        profile.Choose(places);
        Assert.Equal([3, 0.5], places);
        Assert.True(profile.HasHill(6, 1, level: 3));
        Assert.False(profile.HasHill(1, 5, level: 3));
    }

    [Fact]
    public void One_round_of_axes_finds_the_best_valley_of_a_separable_function() =>
        Assert.InRange(new RecordedRun(RecordedRun.Rastrigin, 10).Run(1 + (10 * 160), new AxisSearch()).Best, 0, 0.5);

    [Fact]
    public void The_axis_search_rests_after_three_axes_without_a_hill()
    {
        RunResult result = new RecordedRun(RecordedRun.Sphere, 10).Run(5000, new AxisSearch());
        Assert.Equal((1 + (3 * 160), StopReason.Idle), (result.Evaluations, result.StopReason));
    }
}
