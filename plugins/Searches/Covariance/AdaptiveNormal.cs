using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>
/// The normal distribution of CMA-ES, which learns its mean, size and shape from ranked samples. It starts round, at
/// the origin. The Cholesky factor stands in for the symmetric root of the covariance (Krause, Arbonès and Igel 2016).
/// </summary>
internal sealed class AdaptiveNormal(int dimension, int samples, double stepSize, bool full)
{
    public const double SmallestDeviation = 1e-14;
    private const double LargestDeviation = 1e3;
    private const int MostSamples = 5000;
    private const int MostCoordinates = 2_000_000;

    private readonly LearningRates _rates = new(dimension, samples, full);
    private readonly ICovarianceMatrix _covariance = full ? new FullCovariance(dimension) : new DiagonalCovariance(dimension);
    private readonly int _stride = Padded(dimension);
    private readonly double[] _normals = new double[samples * dimension];
    private readonly double[] _steps = new double[samples * Padded(dimension)];
    private readonly double[] _mean = new double[Padded(dimension)];
    private readonly double[] _stepPath = new double[dimension];
    private readonly double[] _shapePath = new double[Padded(dimension)];
    private double _stepSize = stepSize;

    // The share of its final variance that the step path still lacks, having started at zero.
    private double _pathMissing = 1;

    /// <summary>The number of samples in a generation.</summary>
    public int Samples => samples;

    /// <summary>Whether every second sample is the one before it, mirrored in the mean.</summary>
    public bool IsMirrored { get; init; }

    /// <summary>Whether its steps have become too small to tell from its mean.</summary>
    public bool HasVanished { get; private set; }

    /// <summary>The largest generation, which keeps the memory in bounds.</summary>
    public static int LargestGeneration(int dimension) =>
        Math.Max(LearningRates.DefaultSamples(dimension), Math.Min(MostSamples, MostCoordinates / dimension));

    /// <summary>The expected squared distance of a sample from the mean.</summary>
    public double MeanSquaredStep()
    {
        double trace = 0;
        for (int d = 0; d < dimension; d++)
        {
            trace += _covariance.Variance(d);
        }

        return _stepSize * _stepSize * trace;
    }

    /// <summary>Draws one of this generation's samples into a padded vector.</summary>
    public void Draw(int sample, Span<double> point, RandomSource random)
    {
        if (IsMirrored && sample % 2 == 1)
        {
            Multiply(Normal(sample), -1, Normal(sample - 1));
            Multiply(Step(sample), -1, Step(sample - 1));
        }
        else
        {
            random.FillGaussian(Normal(sample));
            _covariance.Shape(Normal(sample), Step(sample));
        }

        _mean.CopyTo(point);
        AddMultiple(point, _stepSize, Step(sample));
    }

    /// <summary>Learns from the generation, best sample first. False if the distribution has degenerated, vanished or exploded.</summary>
    public bool Learn(ReadOnlySpan<int> order)
    {
        ReadOnlySpan<int> parents = order[..(samples / 2)];
        MoveMean(parents);
        double length = ExtendStepPath(parents);

        // While the step size is far too small, the shape's path waits, or the shape would stretch in its place.
        bool waits = length / Math.Sqrt(1 - _pathMissing) >= 1.4 + (2.0 / (dimension + 1));
        ExtendShapePath(waits ? [] : parents);
        _stepSize *= PortableMath.Exp(Math.Min(1, _rates.StepPath / _rates.Damping * (length - 1)));
        return LearnShape(order, waits) && HasUsefulSize();
    }

    private bool HasUsefulSize()
    {
        double variance = 0;
        for (int d = 0; d < dimension; d++)
        {
            variance = Math.Max(variance, _covariance.Variance(d));
        }

        HasVanished = _stepSize * Math.Sqrt(variance) <= SmallestDeviation;
        return _stepSize * Math.Sqrt(variance) is > SmallestDeviation and < LargestDeviation;
    }

    private void MoveMean(ReadOnlySpan<int> parents)
    {
        for (int rank = 0; rank < parents.Length; rank++)
        {
            AddMultiple(_mean, _stepSize * _rates.Weights[rank], Step(parents[rank]));
        }
    }

    /// <summary>Returns the path's length, as a multiple of what random selection would give.</summary>
    private double ExtendStepPath(ReadOnlySpan<int> parents)
    {
        double rate = _rates.StepPath;
        double gain = Math.Sqrt(rate * (2 - rate) * _rates.Parents);
        Multiply(_stepPath, 1 - rate, _stepPath);
        for (int rank = 0; rank < parents.Length; rank++)
        {
            AddMultiple(_stepPath, gain * _rates.Weights[rank], Normal(parents[rank]));
        }

        _pathMissing = _pathMissing > 1e-20 ? _pathMissing * (1 - rate) * (1 - rate) : 0;
        return Math.Sqrt(Dot(_stepPath, _stepPath)) / _rates.NormalLength;
    }

    private void ExtendShapePath(ReadOnlySpan<int> parents)
    {
        double rate = _rates.ShapePath;
        double gain = Math.Sqrt(rate * (2 - rate) * _rates.Parents);
        Multiply(_shapePath, 1 - rate, _shapePath);
        for (int rank = 0; rank < parents.Length; rank++)
        {
            AddMultiple(_shapePath, gain * _rates.Weights[rank], Step(parents[rank]));
        }
    }

    private bool LearnShape(ReadOnlySpan<int> order, bool pathWaits)
    {
        double pathVariance = pathWaits ? 1 - (_rates.ShapePath * (2 - _rates.ShapePath)) : 1;
        _covariance.Scale(1 - (_rates.RankOne * pathVariance) - (_rates.RankMu * _rates.WeightSum));
        _covariance.Add(_rates.RankOne, _shapePath);
        for (int rank = 0; rank < samples; rank++)
        {
            int sample = order[rank];
            double weight = _rates.Weights[rank];
            if (weight < 0)
            {
                // A long bad step must not take away more variance than there is.
                weight = weight * dimension / Dot(Normal(sample), Normal(sample));
            }

            _covariance.Add(_rates.RankMu * weight, Step(sample));
        }

        return _covariance.Factorise();
    }

    private Span<double> Normal(int sample) => _normals.AsSpan(sample * dimension, dimension);

    private Span<double> Step(int sample) => _steps.AsSpan(sample * _stride, _stride);
}
