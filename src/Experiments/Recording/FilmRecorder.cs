using PsoPlug.Analysis.Model;
using PsoPlug.Engine.Problems;

namespace PsoPlug.Experiments.Recording;

/// <summary>Records a two-dimensional swarm and its function, for the report's animation.</summary>
internal sealed class FilmRecorder
{
    private const int EarlyIterations = 40;
    private const int MostParticles = 200;
    private const int GridSide = 64;

    private readonly List<FilmFrame> _frames = [];

    /// <summary>Takes every early iteration, where most happens, and later those that the trace takes.</summary>
    public void Observe(Swarm swarm, bool traced, Landscape landscape)
    {
        double[] InOwnersUnits(ReadOnlySpan<double> point)
        {
            double[] copy = point.ToArray();
            if (landscape.Problem.Logarithmic.Count > 0)
            {
                landscape.Space.Decode(copy);
            }

            return copy;
        }

        if (traced || swarm.Iteration <= EarlyIterations)
        {
            int particles = Math.Min(swarm.Size, MostParticles);
            double[] positions = [.. Enumerable.Range(0, particles).SelectMany(i => InOwnersUnits(swarm.Position(i)))];
            _frames.Add(new FilmFrame(swarm.Iteration, positions, InOwnersUnits(swarm.Best(swarm.Leader))));
        }
    }

    /// <summary>The grid's evaluations come after the run, and are no part of it.</summary>
    public SwarmFilm Finish(Landscape landscape)
    {
        double At(int d, int step) =>
            SwarmFilm.GridLine(landscape.Lower[d], landscape.Upper[d], step, GridSide, landscape.Problem.Logarithmic.Contains(d));
        double[][] grid =
        [
            .. Enumerable
                .Range(0, GridSide)
                .Select(i => Enumerable.Range(0, GridSide).Select(j => landscape.Objective.Evaluate([At(0, i), At(1, j)]).Value).ToArray()),
        ];
        return new SwarmFilm(landscape.Lower, landscape.Upper, grid, _frames);
    }
}
