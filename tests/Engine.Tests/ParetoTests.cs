using PsoPlug.Presets;

namespace PsoPlug.Engine.Tests;

public class ParetoTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_front_keeps_what_a_plain_list_would_and_knows_its_crowding(int objectives)
    {
        var random = new RandomSource(objectives);
        var front = new ParetoFront(objectives, 14);
        List<double[]> plain = [];
        for (int step = 0; step < 3000; step++)
        {
            double[] point = random.Uniforms(objectives).ToArray();
            point[^1] = objectives - point[..^1].Sum() + (0.3 * point[^1]) - (step * 1e-4);
            bool isTaken = !plain.Exists(member => Covers(member, point));
            Assert.Equal(isTaken, front.Offer(point, point, default));
            if (isTaken)
            {
                plain.RemoveAll(member => Covers(point, member));
                plain.Add(point);
            }

            Assert.Equal(plain.Count, front.Count);
            Assert.All(Enumerable.Range(0, front.Count), i =>
                Assert.Equal(Crowding(plain, plain.Single(member => front.Position(i).SequenceEqual(member))), front.Crowding[i], 1e-12)
            );
            if (front.Count > 13)
            {
                int loser = front.MostCrowded();
                plain.RemoveAll(member => front.Position(loser).SequenceEqual(member));
                front.Remove(loser);
            }
        }
    }

    [Theory]
    [InlineData("smpso")]
    [InlineData("omopso")]
    [InlineData("mopso")]
    [InlineData("nsga-ii")]
    public void The_library_returns_a_feasible_front_in_the_problems_own_senses(string preset)
    {
        static double Cost(ReadOnlySpan<double> x) => (x[0] * x[0]) + (x[1] * x[1]);
        static double Gain(ReadOnlySpan<double> x) => -((x[0] - 2) * (x[0] - 2)) - (x[1] * x[1]);

        var problem = new Problem([Cost, Gain], [-5, -5], [5]) { MaximizedObjectives = [1] };
        problem.AddConstraint(x => 1 - x[0]);
        RunResult Run(int workers) => Pso.Run(problem, Preset.Create(preset, 2), new RunOptions { Evaluations = 8050, Workers = workers });

        RunResult result = Run(workers: 1);
        Assert.Equal(8050, result.Evaluations);
        Assert.InRange(result.Front.Count, 90, 100);
        Assert.All(result.Front, point =>
        {
            Assert.Equal([Cost([.. point.Position]), Gain([.. point.Position])], point.Values);
            Assert.InRange(point.Position[0], 1, 2.1);
            Assert.InRange(point.Position[1], -0.25, 0.25);
        });
        Assert.Equal(result.Front.Select(point => point.Values[1]).Order(), result.Front.Select(point => point.Values[1]));
        Assert.Equal(result.Front.Select(point => point.Position), Run(workers: 3).Front.Select(point => point.Position));
    }

    [Fact]
    public void Without_a_feasible_point_the_least_violation_is_the_result()
    {
        var problem = new Problem([x => x[0], x => -x[0]], [-5], [5]);
        problem.AddConstraint(x => 1 + Math.Abs(x[0] - 3));
        RunResult result = Pso.Run(problem, Preset.Create("smpso", 1), new RunOptions { Evaluations = 3000 });
        Assert.Empty(result.Front);
        Assert.Equal(1, result.Violation, 0.01);
        Assert.Equal(3, result.Position[0], 0.01);
    }

    private static bool Covers(double[] a, double[] b) => a.Zip(b).All(pair => pair.First <= pair.Second);

    private static double Crowding(List<double[]> members, double[] member)
    {
        double sum = 0;
        for (int m = 0; m < member.Length && members.Count > 1; m++)
        {
            double[] values = [.. members.Select(each => each[m]).Order()];
            int place = Array.IndexOf(values, member[m]);
            sum +=
                place == 0 || place == values.Length - 1
                    ? double.PositiveInfinity
                    : (values[place + 1] - values[place - 1]) / (values[^1] - values[0]);
        }

        return sum;
    }
}
