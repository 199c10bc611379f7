using System.Diagnostics;
using System.Reflection;
using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Studies.Algorithms;

namespace PsoPlug.Experiments.Validation;

/// <summary>
/// Only a run shows whether a component asks for a point's single value. So an algorithm for several objectives first makes a few
/// iterations on a stand-in, which costs the real objective nothing.
/// </summary>
internal static class ParetoProbe
{
    private const int Iterations = 12;

    public static void Try(AlgorithmSpec algorithm, Landscape real, long? budget)
    {
        int dimension = real.Problem.Dimension;
        var standIn = new Problem(
            () => new SeveralFunctions([.. Enumerable.Range(0, real.ObjectiveCount).Select(m => new Wave(m))]),
            dimension
        )
        {
            Lower = real.Lower,
            Upper = real.Upper,
            Binary = real.Problem.Binary,
        };
        try
        {
            Pso.Run(standIn, algorithm.Create(dimension), new RunOptions { Iterations = Iterations, Evaluations = budget });
        }
        catch (SettingException refusal) when (Culprit(refusal) is { } name)
        {
            throw new SettingException($"{name} cannot work here. {refusal.Message}");
        }
    }

    private static string? Culprit(Exception fault) =>
        new StackTrace(fault)
            .GetFrames()
            .Select(frame => frame.GetMethod()?.DeclaringType?.GetCustomAttribute<ComponentAttribute>()?.Name)
            .FirstOrDefault(name => name is not null);

    private sealed class Wave(int phase) : IFunction
    {
        public double Evaluate(ReadOnlySpan<double> x) => Math.Sin(x[0] + (2 * phase)) + x[^1];
    }
}
