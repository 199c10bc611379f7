namespace PsoPlug.Engine.Problems;

/// <summary>
/// Where the swarm flies, and the way back to the problem's units. An integer range reaches half a unit beyond its ends,
/// so that rounding gives every value the same share. A logarithmic coordinate is searched in its natural logarithm.
/// </summary>
internal sealed class SearchSpace
{
    private readonly Box _ownBox;
    private readonly int[] _integers;
    private readonly int[] _logarithmic;
    private readonly double[][] _ownGuesses;

    public SearchSpace(Problem problem, Box box, Box start)
    {
        _ownBox = box;
        _integers = [.. problem.Integers];
        _logarithmic = problem.Logarithmic.Count == 0 ? [] : [.. problem.Logarithmic.Distinct()];
        Box = box.Copy();
        Start = start.Copy();

        // Bits have equal shares of [0, 1] as it is.
        foreach (int d in problem.Binary ? [] : _integers)
        {
            WidenInteger(d, start);
        }

        TakeLogarithms(Box.Lower);
        TakeLogarithms(Box.Upper);
        TakeLogarithms(Start.Lower);
        TakeLogarithms(Start.Upper);

        _ownGuesses = new double[problem.Guesses.Count][];
        Guesses = new double[problem.Guesses.Count][];
        for (int i = 0; i < Guesses.Length; i++)
        {
            _ownGuesses[i] = [.. problem.Guesses[i]];
            Guesses[i] = [.. problem.Guesses[i]];
            TakeLogarithms(Guesses[i]);
        }
    }

    public Box Box { get; }

    public Box Start { get; }

    public double[][] Guesses { get; }

    /// <summary>Whether the swarm's points are the problem's as they stand.</summary>
    public bool IsIdentity => _integers.Length == 0 && _logarithmic.Length == 0;

    /// <summary>Turns one of the swarm's points into the problem's, in place.</summary>
    public void Decode(Span<double> x)
    {
        foreach (int d in _logarithmic)
        {
            x[d] = Antilogarithm(x[d], d);
        }

        RoundIntegers(x);
    }

    public void RoundIntegers(Span<double> x)
    {
        foreach (int d in _integers)
        {
            // Adding zero turns −0 into 0.
            x[d] = Math.Clamp(Math.Round(x[d]), Math.Ceiling(_ownBox.Lower[d]), Math.Floor(_ownBox.Upper[d])) + 0.0;
        }
    }

    private void WidenInteger(int d, Box start)
    {
        double first = Math.Ceiling(_ownBox.Lower[d]);
        double last = Math.Floor(_ownBox.Upper[d]);
        double margin = first < last ? 0.5 : 0;
        Box.Lower[d] = first - margin;
        Box.Upper[d] = last + margin;

        double firstStart = Math.Ceiling(start.Lower[d]);
        double lastStart = Math.Floor(start.Upper[d]);
        bool holdsWholeNumber = firstStart <= lastStart;
        Start.Lower[d] = Math.Clamp(holdsWholeNumber ? firstStart - margin : start.Lower[d], Box.Lower[d], Box.Upper[d]);
        Start.Upper[d] = Math.Clamp(holdsWholeNumber ? lastStart + margin : start.Upper[d], Box.Lower[d], Box.Upper[d]);
    }

    private void TakeLogarithms(double[] point)
    {
        foreach (int d in _logarithmic)
        {
            point[d] = PortableMath.Log(point[d]);
        }
    }

    /// <summary>exp(log x) may miss x by a rounding error, so the walls and the guesses are given back as they were written.</summary>
    private double Antilogarithm(double logarithm, int d)
    {
        if (logarithm <= Box.Lower[d])
        {
            return _ownBox.Lower[d];
        }

        if (logarithm >= Box.Upper[d])
        {
            return _ownBox.Upper[d];
        }

        for (int i = 0; i < Guesses.Length; i++)
        {
            if (logarithm == Guesses[i][d])
            {
                return _ownGuesses[i][d];
            }
        }

        return Math.Clamp(PortableMath.Exp(logarithm), _ownBox.Lower[d], _ownBox.Upper[d]);
    }
}
