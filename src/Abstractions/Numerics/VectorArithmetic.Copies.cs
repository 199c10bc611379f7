using PsoPlug.VectorTerms;

namespace PsoPlug;

// The formulas that have no operation: a vector alone, and a number alone.
public static partial class VectorArithmetic
{
    /// <summary>Copies an array or another vector, which must have the same length, into the vector.</summary>
    public static void Set(this Span<double> vector, ReadOnlySpan<double> values)
    {
        CheckLength(new Coordinates(values), vector.Length);
        values.CopyTo(vector);
    }

    /// <summary>Gives every coordinate the same value.</summary>
    public static void Set(this Span<double> vector, double value) => vector.Fill(value);

    private static void CheckLength<T>(T term, int length)
        where T : IVectorTerm, allows ref struct => term.CheckLength(length);
}
