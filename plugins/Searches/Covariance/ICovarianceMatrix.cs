namespace PsoPlug.Searches;

/// <summary>A covariance matrix with its Cholesky factor. It starts as the identity. Vectors are padded with zeros.</summary>
internal interface ICovarianceMatrix
{
    /// <summary>As of the last <see cref="Factorise"/>.</summary>
    double Variance(int coordinate);

    /// <summary>Turns independent standard normal numbers into a step with this covariance.</summary>
    void Shape(ReadOnlySpan<double> normal, Span<double> step);

    /// <summary>Begins an update, which goes on with <see cref="Add"/> and ends with <see cref="Factorise"/>.</summary>
    void Scale(double factor);

    /// <summary>C += weight·y·yᵀ.</summary>
    void Add(double weight, ReadOnlySpan<double> y);

    /// <summary>Brings the factor up to date. False if rounding has left the matrix without one.</summary>
    bool Factorise();
}
