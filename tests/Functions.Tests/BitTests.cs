namespace PsoPlug.Functions.Tests;

public class BitTests
{
    [Fact]
    public void Values_are_those_counted_by_hand()
    {
        double[] bits = [1, 1, 1, 1, 1, 1, 0, 1, 0, 0];
        double Value(IFunction function)
        {
            Assert.Equal(10, function.Prepare(new FunctionContext(10, 1)).Maximum);
            return function.Evaluate(bits);
        }

        Assert.Equal(7, Value(new OneMax()));
        Assert.Equal(6, Value(new LeadingOnes()));
        Assert.Equal(5 + (4 - 2), Value(new Trap()));
    }

    // Instance 1 is Pisinger's knapPI_1, 2 and 3 with 100 items.
    [Theory]
    [InlineData(KnapsackCorrelation.None, 1, 995, 9147)]
    [InlineData(KnapsackCorrelation.Weak, 1, 995, 1514)]
    [InlineData(KnapsackCorrelation.Strong, 1, 997, 2397)]
    [InlineData(KnapsackCorrelation.None, 50, 22018, 39811)]
    [InlineData(KnapsackCorrelation.Weak, 50, 22018, 24622)]
    [InlineData(KnapsackCorrelation.Strong, 50, 22245, 29545)]
    public void Knapsacks_have_the_published_capacity_and_optimum(KnapsackCorrelation correlation, int instance, int capacity, int optimum)
    {
        var knapsack = new Knapsack { Correlation = correlation };
        Assert.Equal(optimum, knapsack.Prepare(new FunctionContext(100, instance)).Maximum);
        double[] excess = new double[1];
        Assert.Equal(0, knapsack.Evaluate(new double[100], excess));
        Assert.Equal(-capacity, excess[0]);
    }
}
