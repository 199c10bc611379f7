namespace PsoPlug.Engine.Problems;

/// <summary>A function that wants to see a whole batch before it answers for any of it. It is then given the points again, in order.</summary>
internal interface IBatchFunction : IFunction
{
    /// <summary>It is read before each batch.</summary>
    bool WantsBatches { get; }

    /// <param name="x">The point as the function will get it.</param>
    /// <param name="evaluation">Its number, from 1.</param>
    void Preview(ReadOnlySpan<double> x, long evaluation);

    void EndPreview();
}
