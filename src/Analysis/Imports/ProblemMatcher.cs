using System.Text.RegularExpressions;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Finds the study's problem that a file means, by its label, or by its name or number with its dimension.</summary>
internal sealed partial class ProblemMatcher
{
    private const int MostListed = 6;

    private readonly List<ProblemSpec> _problems;
    private readonly Dictionary<(string, long?), int?> _found = [];
    private readonly ImportSpec _import;
    private readonly bool _hasWithdrawnF2;
    private readonly bool _countsWithoutF2;

    /// <param name="problems">The study's own, without the audit's.</param>
    /// <param name="names">Every name of a problem in the file.</param>
    public ProblemMatcher(List<ProblemSpec> problems, IEnumerable<string> names, ImportSpec import)
    {
        _problems = problems;
        _import = import;
        if (!problems.Exists(IsOfCec2017))
        {
            import.RefuseIfGiven(ImportKeys.Numbering, "the study has no function of CEC 2017");
        }

        HashSet<int?> numbers = [.. names.Select(NumberIn)];
        string? numbering = import.Values.Get(ImportKeys.Numbering);
        if (numbering == ImportKeys.WithoutF2 && numbers.Contains(30))
        {
            throw new ImportException(
                import.At,
                $"The results have a function 30, so they do not count from 1 to 29. Write numbering: {ImportKeys.AsInCode}."
            );
        }

        _hasWithdrawnF2 = numbering is null && numbers.Contains(2) && !numbers.Contains(30) && problems.Exists(IsOfCec2017);
        _countsWithoutF2 = numbering == ImportKeys.WithoutF2 || (_hasWithdrawnF2 && numbers.Contains(29));
        IsNumberingKnown = numbering is not null || _countsWithoutF2 || numbers.Contains(30) || numbers.All(number => number == 1);
    }

    /// <summary>Whether the study or the file shows how CEC 2017 is counted.</summary>
    public bool IsNumberingKnown { get; }

    /// <summary>Null if the study has no such problem.</summary>
    public int? Find(string name, long? dimension, Location at)
    {
        if (!_found.TryGetValue((name, dimension), out int? index))
        {
            index = Search(name, dimension, at);
            _found[(name, dimension)] = index;
        }

        return index;
    }

    /// <summary>Names what the file and the study do not share. It is an error if they share nothing.</summary>
    public void Report(Location file, Diagnostics diagnostics)
    {
        string unknown = Listed(_found.Where(each => each.Value is null).Select(each => Describe(each.Key)));
        string lacking = Listed(_problems.Where((_, i) => !_found.ContainsValue(i)).Select(problem => $"'{problem.Label.Text}'"));
        if (_found.Values.All(index => index is null))
        {
            string has = unknown.Length == 0 ? "It has no rows" : $"It has {unknown}";
            diagnostics.Add(file, $"Nothing here matches a problem of the study. {has}, and the study has {lacking}. Use those names.");
            return;
        }

        if (_hasWithdrawnF2)
        {
            string settle = Advice.Mapping(_import, $"numbering: {ImportKeys.WithoutF2}");
            diagnostics.Warn(
                file,
                _countsWithoutF2
                    ? $"It numbers CEC 2017 from 1 to 29, as the revised report does. Its 2 to 29 are read as F3 to F30. To confirm that, write {settle}"
                    : $"It has a function 2, which CEC 2017 withdrew. If it counts 1 to 29 as the revised report does, write {settle}"
            );
        }

        if (unknown.Length > 0)
        {
            diagnostics.Warn(file, $"These match no problem of the study, and are left out: {unknown}.");
        }

        if (lacking.Length > 0)
        {
            diagnostics.Warn(file, $"It has no results for {lacking}.");
        }
    }

    private static bool IsOfCec2017(ProblemSpec problem) => BundledFunction.NameOf(problem) == Competition.Cec2017;

    private static int? NumberIn(string name) =>
        FunctionNumber().Match(name) is { Success: true } match ? int.Parse(match.Groups[1].Value, null) : null;

    private static string Simplify(string name) =>
        string.Join(' ', Names.Normalise(name).Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries));

    private static string Describe((string Name, long? Dimension) key) =>
        $"'{Names.Printable(key.Name, 60)}'" + (key.Dimension is null ? "" : $" in {key.Dimension} dimensions");

    private static string Listed(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        return string.Join(", ", all.Take(MostListed)) + (all.Count > MostListed ? $" and {all.Count - MostListed:N0} more" : "");
    }

    private int? Search(string name, long? dimension, Location at)
    {
        int? number = NumberIn(name);
        bool IsRenumbered(ProblemSpec problem) => _countsWithoutF2 && number >= 2 && IsOfCec2017(problem);
        string NameFor(ProblemSpec problem) => IsRenumbered(problem) ? $"F{number + 1}" : name;

        Predicate<ProblemSpec>[] closestFirst =
        [
            problem => problem.Label.Text == NameFor(problem),
            problem => Simplify(problem.Label.Text) == Simplify(NameFor(problem)),
            problem => Simplify(problem.Label.Name) == Simplify(NameFor(problem)),
            problem => number is not null && BundledFunction.IdOf(problem) == number + (IsRenumbered(problem) ? 1 : 0),
        ];
        foreach (Predicate<ProblemSpec> isMeant in closestFirst)
        {
            List<ProblemSpec> matches = _problems.FindAll(problem =>
                isMeant(problem) && (dimension ?? problem.Dimension) == problem.Dimension
            );
            if (matches.Count > 1)
            {
                throw new ImportException(
                    at,
                    $"{Describe((name, dimension))} could be any of {Listed(matches.Select(problem => $"'{problem.Label.Text}'"))}. "
                        + "Give the whole label, add a column for the dimension, or give each suite a study of its own."
                );
            }

            if (matches.Count == 1)
            {
                return _problems.IndexOf(matches[0]);
            }
        }

        return null;
    }

    [GeneratedRegex(@"^[Ff]?[ _]?([0-9]{1,4})$")]
    private static partial Regex FunctionNumber();
}
