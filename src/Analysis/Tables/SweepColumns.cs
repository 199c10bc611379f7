using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Tables;

/// <summary>A column for each swept name of a study: the problems' first, in order of appearance.</summary>
internal sealed class SweepColumns
{
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _columnOf = [];

    public SweepColumns(StudyResults results)
    {
        foreach (ProblemInfo problem in results.Problems)
        {
            Add(problem.Sweeps);
        }

        foreach (AlgorithmInfo algorithm in results.Algorithms)
        {
            Add(algorithm.Sweeps);
        }
    }

    /// <summary>The names, kept distinct from the table's own columns: a swept budget may be called <c>evaluations</c>.</summary>
    public List<string> Headings(string[] taken) => _names.ConvertAll(name => Array.IndexOf(taken, name) < 0 ? name : "swept." + name);

    public string[] Values(ProblemInfo problem, AlgorithmInfo algorithm)
    {
        var values = new string[_names.Count];
        Array.Fill(values, "");
        Fill(values, problem.Sweeps);
        Fill(values, algorithm.Sweeps);
        return values;
    }

    private void Fill(string[] values, IReadOnlyList<SweptValue> sweeps)
    {
        foreach (SweptValue sweep in sweeps)
        {
            values[_columnOf[sweep.Name]] = sweep.Value;
        }
    }

    private void Add(IReadOnlyList<SweptValue> sweeps)
    {
        foreach (SweptValue sweep in sweeps)
        {
            if (_columnOf.TryAdd(sweep.Name, _names.Count))
            {
                _names.Add(sweep.Name);
            }
        }
    }
}
