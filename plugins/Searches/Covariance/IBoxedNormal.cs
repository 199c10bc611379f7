namespace PsoPlug.Searches;

/// <summary>An <see cref="AdaptiveNormal"/> about a point, in units of each coordinate's start range, kept in the box.</summary>
internal interface IBoxedNormal
{
    /// <summary>Draws one of this generation's trials. Fixed coordinates are left alone.</summary>
    void Draw(int sample, Span<double> point, RandomSource random);

    /// <inheritdoc cref="AdaptiveNormal.Learn"/>
    bool Learn(ReadOnlySpan<int> order);
}
