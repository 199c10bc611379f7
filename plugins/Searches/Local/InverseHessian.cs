using static PsoPlug.Searches.Arithmetic;

namespace PsoPlug.Searches;

/// <summary>The BFGS estimate H of the inverse of the second derivatives. Vectors are padded with zeros.</summary>
internal sealed class InverseHessian(int dimension)
{
    private readonly int _stride = Padded(dimension);
    private readonly double[] _cells = new double[dimension * Padded(dimension)];
    private readonly double[] _product = new double[Padded(dimension)];

    /// <summary>Whether it has learnt nothing since the last reset.</summary>
    public bool IsFresh { get; private set; } = true;

    /// <summary>H = scale·I.</summary>
    public void Reset(double scale)
    {
        Array.Clear(_cells);
        for (int d = 0; d < dimension; d++)
        {
            _cells[(d * _stride) + d] = scale;
        }

        IsFresh = true;
    }

    /// <summary>product = H·vector.</summary>
    public void Apply(ReadOnlySpan<double> vector, Span<double> product)
    {
        product.Clear();
        RowSums.Add(product, vector[..dimension], _cells, _stride);
    }

    /// <summary>Learns from a step s and the change y of the gradient along it, if the function curves upwards there.</summary>
    public void Learn(ReadOnlySpan<double> s, ReadOnlySpan<double> y)
    {
        double curvature = Dot(s, y);
        if (curvature <= 0)
        {
            return;
        }

        if (IsFresh)
        {
            // The longer of Barzilai and Borwein's two steps, as BFGS mends too large an H sooner than too small a one.
            Reset(Dot(s, s) / curvature);
            IsFresh = false;
        }

        // H += ((1 + yᵀHy / sᵀy)·s·sᵀ − Hy·sᵀ − s·(Hy)ᵀ) / sᵀy
        Apply(y, _product);
        double gain = 1 + (Dot(y, _product) / curvature);
        for (int d = 0; d < dimension; d++)
        {
            Span<double> row = _cells.AsSpan(d * _stride, _stride);
            AddMultiple(row, ((gain * s[d]) - _product[d]) / curvature, s);
            AddMultiple(row, -s[d] / curvature, _product);
        }
    }
}
