using MathNet.Numerics.LinearAlgebra;
using PsoPlug.Analysis.Figures;
using PsoPlug.Analysis.Model;
using PsoPlug.Analysis.Statistics;

namespace PsoPlug.Experiments.Tuning;

/// <summary>
/// Which values mattered: scores each candidate, and fits the scores with a curve for each number and a level for each choice.
/// </summary>
internal static class Importance
{
    private const int FittingRounds = 50;

    /// <summary>Keeps the fit defined where a value hardly varied.</summary>
    private const double Ridge = 1e-6;

    public static List<TunedValue> Of(OpenValues space, IReadOnlyList<Candidate> candidates, Candidate winner)
    {
        double[] scores = Scores(candidates);
        List<double[]>[] terms = [.. Enumerable.Range(0, space.Values.Count).Select(index => Terms(space, candidates, index))];
        double total = Residual([], scores);
        double unexplained = Residual([.. terms.SelectMany(own => own)], scores);
        int freedom = scores.Length - 1 - terms.Sum(own => own.Count);
        double noisePerTerm = freedom > 0 ? unexplained / freedom : double.PositiveInfinity;
        List<TunedValue> values = [];
        foreach ((int index, OpenValue value) in space.Values.Index())
        {
            // Any term explains a little by chance, which is taken off.
            double without = Residual([.. terms.Where((_, other) => other != index).SelectMany(own => own)], scores);
            double explained = without - unexplained - (terms[index].Count * noisePerTerm);
            TunedPoint[] tried =
            [
                .. from pair in candidates.Zip(scores)
                where space.IsActive(pair.First.Point, index)
                select new TunedPoint(value.ValueAt(pair.First.Point[index]), Math.Round(pair.Second, 3)),
            ];
            double? winning = space.IsActive(winner.Point, index) ? value.ValueAt(winner.Point[index]) : null;
            var variable = new VariableInfo(value.Name, value is OpenNumber { IsLogarithmic: true }, (value as OpenChoice)?.Labels);
            values.Add(new TunedValue(variable, value.Range, winning, total > Ridge ? Math.Max(0, explained / total) : 0, tried));
        }

        return values;
    }

    /// <summary>
    /// A candidate's rank in a block, from 0 to 1, is taken as its score plus an effect of the block. Without that effect the
    /// survivors, who meet only each other in late blocks, would look mediocre.
    /// </summary>
    private static double[] Scores(IReadOnlyList<Candidate> candidates)
    {
        List<(int Candidate, int Block, double Rank)> ranks = [];
        var results =
            from entry in candidates.Index()
            from result in entry.Item.Results
            group (Candidate: entry.Index, Result: result.Value) by result.Key;
        foreach (var block in results)
        {
            double[] places = Ranks.Of<RaceResult>([.. block.Select(run => run.Result)]).Values;
            ranks.AddRange(block.Select((run, i) => (run.Candidate, block.Key, (places[i] - 0.5) / places.Length)));
        }

        var byBlock = ranks.ToLookup(rank => rank.Block);
        var byCandidate = ranks.ToLookup(rank => rank.Candidate);
        double[] scores = new double[candidates.Count];
        for (int round = 0; round < FittingRounds; round++)
        {
            var effects = byBlock.ToDictionary(block => block.Key, block => block.Average(run => run.Rank - scores[run.Candidate]));
            foreach (var runs in byCandidate)
            {
                scores[runs.Key] = runs.Average(run => run.Rank - effects[run.Block]);
            }
        }

        double lowest = scores.Min();
        double range = scores.Max() - lowest;
        return Array.ConvertAll(scores, score => range > Ridge ? (score - lowest) / range : 0.5);
    }

    /// <summary>The value's columns of the fit. Each is centred among the candidates that have the value, and 0 for the others.</summary>
    private static List<double[]> Terms(OpenValues space, IReadOnlyList<Candidate> candidates, int index)
    {
        bool[] isActive = [.. candidates.Select(candidate => space.IsActive(candidate.Point, index))];
        double[] Column(Func<double, double> term)
        {
            double[] raw = [.. candidates.Select(candidate => term(candidate.Point[index]))];
            double mean = raw.Where((_, i) => isActive[i]).DefaultIfEmpty().Average();
            return [.. raw.Select((value, i) => isActive[i] ? value - mean : 0)];
        }

        if (space.Values[index] is OpenChoice choice)
        {
            return
            [
                .. Enumerable
                    .Range(1, choice.Options.Count - 1)
                    .Select(option => Column(share => choice.OptionAt(share) == option ? 1 : 0)),
            ];
        }

        return [Column(share => share), Column(share => share * share), Column(share => share * share * share)];
    }

    /// <summary>The sum of squares that a least-squares fit leaves.</summary>
    private static double Residual(double[][] columns, double[] scores)
    {
        Vector<double> centred = Vector<double>.Build.DenseOfArray(scores) - scores.Average();
        if (columns.Length > 0)
        {
            Matrix<double> terms = Matrix<double>.Build.DenseOfColumnArrays(columns);
            Matrix<double> normal = terms.TransposeThisAndMultiply(terms) + (Ridge * Matrix<double>.Build.DenseIdentity(columns.Length));
            centred -= terms * normal.Cholesky().Solve(terms.TransposeThisAndMultiply(centred));
        }

        return centred.DotProduct(centred);
    }
}
