using System.Globalization;
using PsoPlug.Engine;
using PsoPlug.Host.Reading;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;

namespace PsoPlug.Host.Tests;

/// <summary>Neither an objective's unit, nor its printed digits, nor generous bounds may matter to a bundled search.</summary>
public class RealObjectiveTests
{
    private const int Dimension = 4;

    public static TheoryData<string> Searches =>
        [
            .. StudyLoader
                .Reader(".")
                .Catalogue.Components.Where(type => type.Kind == Kind.Search && type.Name is not ("sequence" or "nsga-ii"))
                .Select(type => $"{{search: {type.Name}}}"),
            "psoplug-1",
            "psoplug-2",
        ];

    [Theory]
    [MemberData(nameof(Searches))]
    public void The_unit_does_not_matter(string search)
    {
        double plain = MedianError(search, Bowl);
        Assert.All([1e-18, 1e18], unit => Assert.InRange(MedianError(search, x => unit * Bowl(x)), 0, (100 * plain) + 1e-10));
    }

    [Theory]
    [MemberData(nameof(Searches))]
    public void Six_printed_digits_cost_no_more_than_those_digits(string search) =>
        Assert.InRange(MedianError(search, x => Printed(100 + Bowl(x))), 0, (10 * MedianError(search, Bowl)) + 2e-3);

    [Theory]
    [MemberData(nameof(Searches))]
    public void Generous_bounds_around_the_same_start_do_not_matter(string search)
    {
        // These draw from the whole box by definition.
        if (search.Contains("random-search"))
        {
            Assert.InRange(MedianError(search, Bowl, reach: 1e12), 0, Bowl([5, 5, 5, 5]));
            return;
        }

        Assert.InRange(MedianError(search, Bowl, reach: 1e12), 0, (100 * MedianError(search, Bowl)) + 1e-6);
    }

    [Theory]
    [InlineData("cma-es")]
    [InlineData("psoplug-2")]
    public void The_defaults_leave_a_guess_in_generous_bounds(string preset)
    {
        var problem = new Problem(Bowl, [-1e12, -1e12, -1e12, -1e12], [1e12])
        {
            Guesses =
            [
                [5, 5, 5, 5],
            ],
        };
        Assert.InRange(Pso.Run(problem, Read(preset).Create(Dimension), new RunOptions { Evaluations = 10_000 }).Best, 0, 1e-8);
    }

    [Theory]
    [InlineData("cma-es", 1e6)]
    [InlineData("cma-es", 1e12)]
    [InlineData("psoplug-2", 1e12)]
    public void A_guess_in_generous_bounds_leads_down_a_curved_valley_with_six_digits(string preset, double reach)
    {
        static double Valley(ReadOnlySpan<double> x) => Printed((100 * Math.Pow(x[1] - (x[0] * x[0]), 2)) + Math.Pow(1 - x[0], 2));

        var problem = new Problem(Valley, [-reach, -reach], [reach])
        {
            Guesses =
            [
                [-1.2, 1],
            ],
        };
        double Best(int seed) => Pso.Run(problem, Read(preset).Create(2), new RunOptions { Seed = seed, Evaluations = 5000 }).Best;
        Assert.All(Enumerable.Range(1, 5), seed => Assert.InRange(Best(seed), 0, 1e-8));
    }

    private static double Printed(double value) =>
        double.Parse(value.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double Bowl(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int d = 0; d < x.Length; d++)
        {
            sum += (d + 1) * (x[d] - 1 + (0.7 * d)) * (x[d] - 1 + (0.7 * d));
        }

        return sum;
    }

    private static AlgorithmSpec Read(string algorithm) => StudyText.Read($"{StudyText.OneProblem}algorithms: [{algorithm}]").Algorithms[0];

    private static double MedianError(string search, Func<ReadOnlySpan<double>, double> objective, double reach = 5)
    {
        AlgorithmSpec spec = Read(search);
        var problem = new Problem(objective, [.. Enumerable.Repeat(-reach, Dimension)], [reach]) { StartLower = [-5], StartUpper = [5] };
        double Error(int seed) =>
            Bowl([.. Pso.Run(problem, spec.Create(Dimension), new RunOptions { Seed = seed, Evaluations = 8000 }).Position]);
        return Enumerable.Range(1, 7).Select(Error).Order().ElementAt(3);
    }
}
