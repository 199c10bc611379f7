namespace PsoPlug.Searches;

/// <summary>Variances alone, at a cost that is linear in the dimension.</summary>
internal sealed class DiagonalCovariance(int dimension) : ICovarianceMatrix
{
    private readonly double[] _variances = [.. Enumerable.Repeat(1.0, dimension)];
    private readonly double[] _deviations = [.. Enumerable.Repeat(1.0, dimension)];

    public double Variance(int coordinate) => _variances[coordinate];

    public void Shape(ReadOnlySpan<double> normal, Span<double> step)
    {
        for (int d = 0; d < _deviations.Length; d++)
        {
            step[d] = _deviations[d] * normal[d];
        }
    }

    public void Scale(double factor) => Arithmetic.Multiply(_variances, factor, _variances);

    public void Add(double weight, ReadOnlySpan<double> y)
    {
        for (int d = 0; d < _variances.Length; d++)
        {
            _variances[d] += weight * y[d] * y[d];
        }
    }

    public bool Factorise()
    {
        for (int d = 0; d < _variances.Length; d++)
        {
            _deviations[d] = Math.Sqrt(_variances[d]);
        }

        return Array.TrueForAll(_deviations, deviation => deviation > 0);
    }
}
