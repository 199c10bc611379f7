using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Imports;

/// <summary>The digits of a number as a file prints it.</summary>
/// <param name="Significant">From the first digit that is not 0 to the last one printed; none for a zero.</param>
/// <param name="Decimals">The place of the last digit: 2 for both 0.25 and 2.5e-1.</param>
internal readonly record struct PrintedDigits(int Significant, int Decimals, bool HasMark, bool HasExponent)
{
    public double HalfUnit => 0.5 * Math.Pow(10, -Decimals);
}

/// <summary>
/// How far the numbers of one column were rounded. Programs drop the zeros that end a number, so the longest numbers tell that. They
/// may have been cut to so many digits or to so many decimals, and the coarser reading is taken.
/// </summary>
internal sealed class PrintedPrecision
{
    private readonly NumberStyle _numbers;
    private readonly int _mostPlainDigits;
    private readonly int _mostMantissaDigits;
    private readonly int _mostDecimals;
    private readonly bool _hasExponents;
    private readonly bool _hasOnlyBareZeros = true;

    public PrintedPrecision(NumberStyle numbers, IEnumerable<string> cells)
    {
        _numbers = numbers;
        foreach (PrintedDigits digits in cells.Where(cell => cell.Any(char.IsAsciiDigit)).Select(numbers.DigitsOf))
        {
            _hasExponents |= digits.HasExponent;
            _hasOnlyBareZeros &= digits is { Significant: 0, HasMark: false };
            _mostDecimals = Math.Max(_mostDecimals, digits.Decimals);

            // A spreadsheet gives a number a fixed width, of which an exponent takes its part.
            _mostPlainDigits = Math.Max(_mostPlainDigits, digits.HasExponent ? 0 : digits.Significant);
            _mostMantissaDigits = Math.Max(_mostMantissaDigits, digits.HasExponent ? digits.Significant : 0);
        }
    }

    public PrintedNumber Read(string cell, Location at, string what) => new(_numbers.Read(cell, at, what), RoundingOf(cell));

    /// <summary>A paper's table keeps its zeros, so each number shows its own rounding. Only the others can tell that of a zero.</summary>
    public PrintedNumber ReadKeepingZeros(string cell, Location at, string what)
    {
        PrintedNumber number = Read(cell, at, what);
        return number.Value == 0 ? number : number with { Rounding = _numbers.DigitsOf(cell).HalfUnit };
    }

    /// <summary>
    /// By the competitions' rules an error of at most 1e-8 is 0, and a bare 0 says so. One of 0.0000 may be well above that.
    /// An error below 0 is kept, to be refused.
    /// </summary>
    public PrintedNumber ReadCompetitionError(string cell, Location at)
    {
        PrintedNumber error = cell == "0" ? default : Read(cell, at, "error");
        bool isSolved = Math.Abs(error.Value) <= Competition.SolvedError;
        return isSolved ? new PrintedNumber(0, error.Rounding > Competition.SolvedError ? error.Rounding : 0) : error;
    }

    /// <summary>How far the true number may be from one of the column's cells.</summary>
    private double RoundingOf(string cell)
    {
        PrintedDigits digits = _numbers.DigitsOf(cell);
        int mostDigits = digits.HasExponent ? _mostMantissaDigits : Math.Max(_mostPlainDigits, _mostMantissaDigits);
        double byDigits = digits.Significant == 0 ? 0 : digits.HalfUnit * Math.Pow(10, digits.Significant - mostDigits);

        // Beside exponents, or where nothing shows any rounding, a bare 0 is a true one. But 0.000 never is.
        bool mayHaveFixedDecimals = cell.Any(char.IsAsciiDigit) && !digits.HasExponent && (digits.HasMark || !_hasExponents);
        double byDecimals = mayHaveFixedDecimals && !_hasOnlyBareZeros ? 0.5 * Math.Pow(10, -_mostDecimals) : 0;
        return Math.Max(byDigits, byDecimals);
    }
}

/// <summary>A number from a file, and how far rounding may have moved it.</summary>
internal readonly record struct PrintedNumber(double Value, double Rounding);
