using System.Runtime.InteropServices;

namespace PsoPlug.Space;

/// <summary>The archive of MOPSO.</summary>
[Component(
    "grid",
    "A grid divides the objectives' ranges. A leader comes from a cell that is drawn with a weight of 1 / its members, and a member of "
        + "the fullest cell goes when there are too many.",
    Citation = "Coello Coello, Pulido and Lechuga 2004, Handling multiple objectives with particle swarm optimization",
    Inferred = "The grid is laid anew when a member lies outside it. A newcomer goes itself if its own cell is then the single fullest."
)]
public sealed class GridArchive : IArchive
{
    private readonly Dictionary<long, int> _occupancy = [];
    private double[] _lower = [];
    private double[] _upper = [];
    private long[] _cells = [];
    private int[] _company = [];
    private long _countedAt;

    [Parameter("The most members.", Min = 1, Max = 100_000, Constant = true)]
    public int Size { get; set; } = 100;

    [Parameter("The cells along each objective.", Min = 1, Max = 200, Constant = true)]
    public int Divisions { get; set; } = 30;

    [Parameter("The chance that a position replaces a personal best when neither dominates the other.", Min = 0, Max = 1)]
    public double Replacement { get; set; } = 0.5;

    /// <inheritdoc/>
    public void Start(Swarm swarm)
    {
        _lower = [.. Enumerable.Repeat(double.PositiveInfinity, swarm.ObjectiveCount)];
        _upper = [.. Enumerable.Repeat(double.NegativeInfinity, swarm.ObjectiveCount)];
        _cells = new long[Size + 1];
        _company = new int[Size + 1];
        _countedAt = -1;
    }

    /// <inheritdoc/>
    public int ChooseLeader(ParetoFront members, int particle, RandomSource random)
    {
        // A cell of n members has the weight 1/n, of which each has an nth. So a member's own weight is 1/n².
        ReadOnlySpan<int> company = CompanyOf(members);
        double total = 0;
        foreach (int n in company)
        {
            total += 1.0 / n / n;
        }

        double left = total * random.Uniform();
        int member = 0;
        for (; member < company.Length - 1; member++)
        {
            left -= 1.0 / company[member] / company[member];
            if (left < 0)
            {
                break;
            }
        }

        return member;
    }

    /// <inheritdoc/>
    public int ChooseLoser(ParetoFront members, RandomSource random)
    {
        ReadOnlySpan<int> company = CompanyOf(members);
        int fullest = 0;
        foreach (int n in company)
        {
            fullest = Math.Max(fullest, n);
        }

        int newcomer = company.Length - 1;
        bool fillsItsCellMost = company[newcomer] == fullest && company.Count(fullest) == fullest;
        if (fillsItsCellMost)
        {
            return newcomer;
        }

        int member = -1;
        for (int passed = random.Below(company.Count(fullest)); passed >= 0; passed--)
        {
            member += 1 + company[(member + 1)..].IndexOf(fullest);
        }

        return member;
    }

    /// <summary>For each member, how many are in its cell.</summary>
    private ReadOnlySpan<int> CompanyOf(ParetoFront members)
    {
        if (_countedAt != members.Changes)
        {
            _countedAt = members.Changes;
            FindCells(members);
            _occupancy.Clear();
            foreach (long cell in _cells.AsSpan(0, members.Count))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(_occupancy, cell, out _)++;
            }

            for (int i = 0; i < members.Count; i++)
            {
                _company[i] = _occupancy[_cells[i]];
            }
        }

        return _company.AsSpan(0, members.Count);
    }

    private void FindCells(ParetoFront members)
    {
        if (!Covers(members))
        {
            for (int m = 0; m < _lower.Length; m++)
            {
                (_lower[m], _upper[m]) = Extremes(members.Objective(m));
            }
        }

        Array.Clear(_cells);
        for (int m = 0; m < _lower.Length; m++)
        {
            double cellsPerUnit = _upper[m] > _lower[m] ? Divisions / (_upper[m] - _lower[m]) : 0;
            ReadOnlySpan<double> values = members.Objective(m);
            for (int i = 0; i < values.Length; i++)
            {
                _cells[i] = (_cells[i] * Divisions) + Math.Min((int)((values[i] - _lower[m]) * cellsPerUnit), Divisions - 1);
            }
        }
    }

    private bool Covers(ParetoFront members)
    {
        for (int m = 0; m < _lower.Length; m++)
        {
            (double least, double most) = Extremes(members.Objective(m));
            if (least < _lower[m] || most > _upper[m])
            {
                return false;
            }
        }

        return true;
    }

    private static (double Least, double Most) Extremes(ReadOnlySpan<double> values)
    {
        double least = values[0];
        double most = values[0];
        foreach (double value in values)
        {
            least = double.Min(least, value);
            most = double.Max(most, value);
        }

        return (least, most);
    }
}
