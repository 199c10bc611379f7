namespace PsoPlug.Functions;

/// <summary>How an item's profit goes with its weight.</summary>
public enum KnapsackCorrelation
{
    /// <summary>Both are drawn from 1 to 1,000.</summary>
    None,

    /// <summary>The profit is within 100 of the weight.</summary>
    Weak,

    /// <summary>The profit is the weight plus 100.</summary>
    Strong,
}

/// <summary>The 0-1 knapsack problem, on Pisinger's instances.</summary>
[Component(
    "knapsack",
    "The profit of the chosen items, to be maximised, with their weight within a capacity. Instance h, from 1 to 100 and then from 1 "
        + "again, has h/101 of all the weight as its capacity. The optimum is exact.",
    Citation = "Pisinger 2005, Where are the hard knapsack problems?",
    Inferred = "The generator's constants are those that give the optima of the knapPI instances.",
    Binary = true,
    Maximize = true
)]
public sealed class Knapsack : IConstrainedFunction
{
    private const int Instances = 100;
    private const int MostItems = 2000;

    private int[] _weights = [];
    private int[] _profits = [];
    private int _capacity;
    private ulong _state;

    [Parameter("How an item's profit goes with its weight.")]
    public KnapsackCorrelation Correlation { get; set; }

    /// <inheritdoc/>
    public int ConstraintCount => 1;

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        if (context.Dimension > MostItems)
        {
            throw new SettingException(
                FormattableString.Invariant($"knapsack finds the optimum of up to {MostItems} items, not {context.Dimension}.")
            );
        }

        int instance = 1 + ((((context.Instance - 1) % Instances) + Instances) % Instances);
        _state = (65536 * (ulong)instance) + 13070;
        _weights = new int[context.Dimension];
        _profits = new int[context.Dimension];
        for (int i = 0; i < _weights.Length; i++)
        {
            _weights[i] = 1 + Draw(1000);
            _profits[i] = Correlation switch
            {
                KnapsackCorrelation.None => 1 + Draw(1000),
                KnapsackCorrelation.Weak => Math.Max(1, _weights[i] - 100 + Draw(201)),
                _ => _weights[i] + 100,
            };
        }

        _capacity = Math.Max(instance * _weights.Sum() / (Instances + 1), _weights.Max());
        return new FunctionInfo { Maximum = BestProfit() };
    }

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double weight = 0;
        double profit = 0;
        for (int i = 0; i < x.Length; i++)
        {
            weight += x[i] * _weights[i];
            profit += x[i] * _profits[i];
        }

        constraints[0] = weight - _capacity;
        return profit;
    }

    /// <summary>The generator lrand48, as the source has it.</summary>
    private int Draw(int count)
    {
        _state = ((25214903917 * _state) + 11) & ((1UL << 48) - 1);
        return (int)((_state >> 17) % (ulong)count);
    }

    /// <summary>By dynamic programming over the capacity.</summary>
    private int BestProfit()
    {
        int[] best = new int[_capacity + 1];
        for (int i = 0; i < _weights.Length; i++)
        {
            for (int room = _capacity; room >= _weights[i]; room--)
            {
                best[room] = Math.Max(best[room], best[room - _weights[i]] + _profits[i]);
            }
        }

        return best[_capacity];
    }
}
