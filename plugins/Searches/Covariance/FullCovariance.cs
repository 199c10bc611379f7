using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>
/// The lower triangles of a covariance matrix and of its factor. They are stored by columns, so that each lane of a
/// vector forms the sum of one row.
/// </summary>
internal sealed class FullCovariance : ICovarianceMatrix
{
    private const int MostPending = 16;

    private readonly int _dimension;
    private readonly int _stride;
    private readonly ArraySegment<double> _matrix;
    private readonly ArraySegment<double> _factor;
    private readonly double[] _factorRow;

    // Terms weight·y·yᵀ wait here, so that one pass over the matrix adds several: weight·y by term, and y by coordinate.
    private readonly ArraySegment<double> _weightedTerms;
    private readonly double[] _termsByCoordinate;
    private int _pending;

    public FullCovariance(int dimension)
    {
        _dimension = dimension;
        _stride = Padded(dimension);
        _matrix = AlignedArray.Segment(dimension * _stride);
        _factor = AlignedArray.Segment(dimension * _stride);
        _factorRow = new double[dimension];
        _weightedTerms = AlignedArray.Segment(MostPending * _stride);
        _termsByCoordinate = new double[dimension * MostPending];
        for (int j = 0; j < dimension; j++)
        {
            _matrix.AsSpan()[(j * _stride) + j] = 1;
            _factor.AsSpan()[(j * _stride) + j] = 1;
        }
    }

    public double Variance(int coordinate) => _matrix[(coordinate * _stride) + coordinate];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shape(ReadOnlySpan<double> normal, Span<double> step)
    {
        step.Clear();
        for (int first = 0; first < _stride; first += RowSums.AtOnce)
        {
            int end = Math.Min(first + RowSums.AtOnce, _stride);
            RowSums.Add(step[first..end], normal[..Math.Min(end, _dimension)], _factor.AsSpan(first), _stride);
        }
    }

    public void Scale(double factor) => Multiply(_matrix, factor, _matrix);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double weight, ReadOnlySpan<double> y)
    {
        if (_pending == MostPending)
        {
            AddPending();
        }

        Multiply(_weightedTerms.AsSpan(_pending * _stride, _stride), weight, y);
        for (int j = 0; j < _dimension; j++)
        {
            _termsByCoordinate[(j * MostPending) + _pending] = y[j];
        }

        _pending++;
    }

    public bool Factorise()
    {
        AddPending();
        for (int j = 0; j < _dimension; j++)
        {
            if (!FactoriseColumn(j))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The first row of the vector that holds a column's diagonal.</summary>
    private static int TopOf(int column) => column / RowSums.Width * RowSums.Width;

    private Span<double> Column(ArraySegment<double> cells, int j) => cells.AsSpan((j * _stride) + TopOf(j), _stride - TopOf(j));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPending()
    {
        for (int j = 0; j < _dimension; j++)
        {
            RowSums.Add(Column(_matrix, j), _termsByCoordinate.AsSpan(j * MostPending, _pending), _weightedTerms.AsSpan(TopOf(j)), _stride);
        }

        _pending = 0;
    }

    /// <summary>Lᵢⱼ = (Cᵢⱼ − Σₖ Lᵢₖ·Lⱼₖ) / Lⱼⱼ, with k &lt; j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FactoriseColumn(int j)
    {
        Span<double> row = _factorRow.AsSpan(0, j);
        Span<double> factor = _factor;
        for (int k = 0; k < row.Length; k++)
        {
            row[k] = factor[(k * _stride) + j];
        }

        Span<double> column = Column(_factor, j);
        column.Clear();
        RowSums.Add(column, row, _factor.AsSpan(TopOf(j)), _stride);

        int diagonal = j - TopOf(j);
        double pivot = Math.Sqrt(Variance(j) - column[diagonal]);
        Span<Vector256<double>> results = Vectors(column);
        Span<Vector256<double>> covariances = Vectors(Column(_matrix, j));
        for (int i = 0; i < results.Length; i++)
        {
            results[i] = (covariances[i] - results[i]) / pivot;
        }

        column[..diagonal].Clear();
        column[diagonal] = pivot;
        return pivot > 0;
    }
}
