namespace PsoPlug.Engine.Problems;

/// <summary>The function of an ask and tell run, whose values come from the caller.</summary>
/// <param name="ask">Hands points to the caller, and waits for their values.</param>
internal sealed class CallerFunction(Func<double[][], IReadOnlyList<double>> ask) : IBatchFunction
{
    private readonly Queue<double> _told = new();
    private readonly List<double[]> _preview = [];

    public bool WantsBatches => true;

    public void Preview(ReadOnlySpan<double> x, long evaluation) => _preview.Add(x.ToArray());

    public void EndPreview()
    {
        double[][] points = [.. _preview];
        _preview.Clear();
        if (points.Length > 0)
        {
            AskFor(points);
        }
    }

    public double Evaluate(ReadOnlySpan<double> x)
    {
        if (_told.Count == 0)
        {
            AskFor([x.ToArray()]);
        }

        return _told.Dequeue();
    }

    private void AskFor(double[][] points)
    {
        foreach (double value in ask(points))
        {
            _told.Enqueue(value);
        }
    }
}
