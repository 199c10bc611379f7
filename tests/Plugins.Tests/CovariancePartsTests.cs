using System.Runtime.Intrinsics;
using PsoPlug.Mutations;
using PsoPlug.Searches;

namespace PsoPlug.Plugins.Tests;

public class CovariancePartsTests
{
    [Fact]
    public void The_rates_in_ten_dimensions_are_those_worked_by_hand()
    {
        var rates = new LearningRates(10, LearningRates.DefaultSamples(10), full: true);
        Assert.Equal([0.4563, 0.2708, 0.1622, 0.0852, 0.0255], rates.Weights[..5], Close);
        Assert.Equal(
            [3.1673, 0.2844, 1.2844, 0.2950, 0.0153, 0.0236],
            [rates.Parents, rates.StepPath, rates.Damping, rates.ShapePath, rates.RankOne, rates.RankMu],
            Close
        );

        // Here the negative weights are as large as leaves the old matrix undiminished.
        Assert.Equal(0, rates.RankOne + (rates.RankMu * rates.Weights.Sum()), 1e-15);
    }

    [Theory]
    [InlineData(true, new[] { 3, 9.3956 })]
    [InlineData(false, new[] { 3.0, 9 })]
    public void Steps_are_shaped_by_the_Cholesky_factor(bool full, double[] expected)
    {
        // 5·I + y·yᵀ = [[9, 4], [4, 9]], whose factor is [[3, 0], [4/3, √65 / 3]]; its diagonal has [[3, 0], [0, 3]].
        ICovarianceMatrix matrix = full ? new FullCovariance(2) : new DiagonalCovariance(2);
        matrix.Scale(5);
        matrix.Add(1, [2, 2, 0, 0]);
        Assert.True(matrix.Factorise());
        double[] step = new double[4];
        matrix.Shape([1, 3], step);
        Assert.Equal(expected, step[..2], Close);

        matrix.Add(-1, [4, 0, 0, 0]);
        Assert.False(matrix.Factorise());
    }

    [Theory]
    [InlineData(5, 5)]
    [InlineData(1, 1)]
    [InlineData(0, 0.25)]
    [InlineData(-1, 0)]
    [InlineData(-2, 0.25)]
    [InlineData(-9, 7)]
    [InlineData(11, 10)]
    [InlineData(22, 0.25)]
    public void Soft_walls_fold_the_line_into_the_bounds(double x, double expected)
    {
        // The other lanes are in the straight part, far outside, and at the lower wall.
        var walls = new SoftWalls(Vector256<double>.Zero, Vector256.Create(10.0), Vector256<double>.One);
        Vector256<double> folded = Vector256.Create(expected, 3, 3, 0.25);
        Assert.Equal(folded, walls.Fold(Vector256.Create(x, 3, 3 + 48, 0)));
        Assert.Equal(folded, walls.Fold(walls.Unfold(folded)));
    }

    [Fact]
    public void Rows_are_summed_with_the_bits_of_a_plain_loop_at_every_length()
    {
        const int Stride = 84;
        var random = new RandomSource(1);
        double[] weights = random.GaussianVector(7).ToArray();
        double[] rows = random.GaussianVector(weights.Length * Stride).ToArray();
        for (int length = 4; length <= Stride; length += 4)
        {
            double[] sums = random.GaussianVector(Stride).ToArray();
            double[] expected = [.. sums];
            for (int k = 0; k < weights.Length; k++)
            {
                for (int i = 0; i < length; i++)
                {
                    expected[i] += weights[k] * rows[(k * Stride) + i];
                }
            }

            RowSums.Add(sums.AsSpan(0, length), weights, rows, Stride);
            Assert.Equal(expected, sums);
        }
    }

    private static bool Close(double a, double b) => Math.Abs(a - b) < 1e-4;
}
