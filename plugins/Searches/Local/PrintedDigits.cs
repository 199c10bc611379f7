using System.Globalization;

namespace PsoPlug.Searches;

/// <summary>Learns from an objective's values how many digits they have, as a program may print only six.</summary>
internal sealed class PrintedDigits
{
    private const int OfFloat = 7;
    private const int MostThatMatter = 12;

    private int _digits;

    /// <summary>The best share of a range for a forward difference: the root of the values' precision.</summary>
    public double Difference { get; private set; } = 1e-8;

    /// <summary>Notes a point's value and those of its probes. Returns whether they were too near it to tell a slope.</summary>
    public bool NeedsWiderProbes(double value, ReadOnlySpan<Fitness> probes)
    {
        if (_digits > MostThatMatter)
        {
            return false;
        }

        Note(value);
        foreach (Fitness probe in probes)
        {
            Note(probe.Value);
        }

        double former = Difference;
        Difference = _digits is 0 or > MostThatMatter ? 1e-8 : PortableMath.Pow(10, -Math.Max(_digits, 3) / 2.0);
        return Difference > former;
    }

    private void Note(double value)
    {
        Span<char> text = stackalloc char[32];
        if (!double.IsFinite(value) || !Math.Abs(value).TryFormat(text, out int length, "R", CultureInfo.InvariantCulture))
        {
            return;
        }

        Span<char> mantissa = text[..length];
        mantissa = mantissa.Contains('E') ? mantissa[..mantissa.IndexOf('E')] : mantissa;
        mantissa = mantissa.Trim("0.");
        int digits = mantissa.Length - mantissa.Count('.');
        _digits = Math.Max(_digits, (float)value == value ? Math.Min(digits, OfFloat) : digits);
    }
}
