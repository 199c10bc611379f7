using System.Text.RegularExpressions;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>
/// Looks at the columns that nothing explains. One that could tell the rows of a problem apart, or say that they are of another
/// problem, must be explained by the study. One that only measures something more of each row cannot matter.
/// </summary>
internal sealed partial class StrayColumns
{
    private readonly SheetLayout _layout;
    private readonly ImportTarget _target;
    private readonly List<Tally> _tallies = [];

    /// <summary>Where nothing else tells which run a row is of.</summary>
    private readonly Tally? _seeds;

    public StrayColumns(SheetLayout layout, ImportTarget target)
    {
        _layout = layout;
        _target = target;
        bool isOurs = layout.IsRunsCsv || layout.IsSummaryCsv;
        foreach (int column in isOurs ? [] : layout.Unexplained)
        {
            RequireNoSecondResult(column);
            string[] words = layout.Sheet.HeadingOf(column).Split(' ');
            bool isCount = words is ["iterations"] && layout[ColumnRole.Run] is not null;
            if (!isCount && !words.Intersect(Headings.Harmless).Any())
            {
                _tallies.Add(new Tally(column));
            }

            if (words is ["seed"] && !layout.IsTable && layout[ColumnRole.Run] is null)
            {
                _seeds = new Tally(column) { Qualifier = layout.Sheet.Find(["instance"]) };
            }
        }
    }

    public void Add(MatchedRow row)
    {
        _tallies.ForEach(tally => tally.Add(row));
        _seeds?.Add(row);
    }

    public void Judge()
    {
        foreach (Tally tally in _tallies.Where(tally => tally.IsFilled && !NumbersInstances(tally)))
        {
            if (!_layout.IsTable)
            {
                RequireNoInfeasibleRuns(tally);
                RequireThatRowsAreRuns(tally);
            }

            WarnIfSetting(tally);
            WarnIfLabel(tally);
        }

        // Last, as a column of methods explains repeated seeds better.
        RequireOneRowForEachSeed();
    }

    private static bool IsWord(string cell) => cell is [char first, ..] && char.IsLetter(first) && SettingIn(cell) is null;

    /// <summary>A whole number above 0, perhaps marked as a dimension.</summary>
    private static double? SettingIn(string cell) =>
        Numbers.TryParse(cell.Trim('D', 'd', '=', '-', ' '), out double number) && double.IsInteger(number) && number > 0 && cell[0] != '-'
            ? number
            : null;

    /// <summary>Whether a cell names this entry, or the problem's function, dimension or budget.</summary>
    private bool Fits(string cell, ProblemSpec problem)
    {
        if (SettingIn(cell) is double number)
        {
            return number == problem.Dimension || number == problem.Rules.Evaluations;
        }

        static string Letters(string? name) => Headings.Simplify(name ?? "").Replace(" ", "");
        return Letters(cell) == Letters(_layout.Import.Label.Name) || Letters(cell) == Letters(BundledFunction.NameOf(problem));
    }

    /// <summary>The instances of a problem are runs of it.</summary>
    private bool NumbersInstances(Tally tally) => _layout.Sheet.HeadingOf(tally.Column) == "instance" && !tally.Cells.Any(IsWord);

    private bool IsHeadedAs(Tally tally, string[] words) => _layout.Sheet.HeadingOf(tally.Column).Split(' ').Intersect(words).Any();

    private void RequireNoSecondResult(int column)
    {
        string heading = Headings.Simplify(Headings.WithoutCopyNumber(_layout.Sheet.Header[column]));
        void Require(int? first, ColumnRole role, bool isGiven)
        {
            if (!isGiven && first is not null && heading == _layout.Sheet.HeadingOf(first.Value))
            {
                throw _layout.Refuse(
                    $"The columns {_layout.Show(first)} and {_layout.Show(column)} hold two algorithms side by side.",
                    Advice.Columns(_layout.Import, (role, Advice.SomeHeading))
                );
            }
        }

        if (_layout.IsTable)
        {
            Require(_layout.Mean, ColumnRole.MeanError, _layout.IsResultGiven);
            Require(_layout[ColumnRole.Deviation], ColumnRole.Deviation, _layout.IsGiven(ColumnRole.Deviation));
        }
        else
        {
            Require(_layout[ColumnRole.Error] ?? _layout[ColumnRole.Best], ColumnRole.Error, _layout.IsResultGiven);
        }
    }

    /// <summary>One seed on all rows is that of a whole experiment.</summary>
    private void RequireOneRowForEachSeed()
    {
        if (_seeds?.CellsByProblem.Values.Any(cells => cells.Count > 1 && cells.Values.Any(count => count > 1)) == true)
        {
            throw _layout.Refuse(
                "A seed has several rows on one problem, so the rows may be the progress of runs. If each is a run, add a column run "
                    + "that numbers them. Otherwise keep only each run's last row.",
                Advice.Where(_layout.Import, Advice.SomeHeading, Advice.SomeCell)
            );
        }
    }

    private void RequireNoInfeasibleRuns(Tally tally)
    {
        static bool SaysYes(string cell) => Names.Normalise(cell) is "true" or "yes" || (Numbers.TryParse(cell, out double x) && x == 1);
        static bool SaysNo(string cell) => Names.Normalise(cell) is "false" or "no" || (Numbers.TryParse(cell, out double x) && x <= 0);

        bool isFlag = IsHeadedAs(tally, Headings.Feasibility);
        if (_layout[ColumnRole.Violation] is not null || !(isFlag || IsHeadedAs(tally, Headings.Infeasibility)))
        {
            return;
        }

        if (tally.Cells.All(cell => cell.Length == 0 || (isFlag ? SaysYes(cell) : SaysNo(cell))))
        {
            return;
        }

        string heading = _layout.Sheet.Header[tally.Column];
        string ignore = Advice.Ignore(_layout.Import, heading);
        string cause = $"The column {_layout.Show(tally.Column)} seems to say that some runs broke a constraint.";
        throw isFlag
            ? new ImportException(
                _layout.Sheet.Header.At,
                $"{cause} Add a column violation, which is 0 for a feasible run and above 0 for any other. If it does not matter, add {ignore}."
            )
            : _layout.Refuse(
                $"{cause} If it does not matter, add {ignore}.",
                Advice.Columns(_layout.Import, (ColumnRole.Violation, heading))
            );
    }

    private void RequireThatRowsAreRuns(Tally tally)
    {
        string heading = _layout.Sheet.Header[tally.Column];
        string ignore = $"If it does not matter, add {Advice.Ignore(_layout.Import, heading)}.";
        bool areNumbered = _layout[ColumnRole.Run] is not null;
        foreach ((int problem, Dictionary<string, int> cells) in tally.CellsByProblem)
        {
            // Counts may coincide by chance, but a word that repeats is a label.
            bool hasRepeatedWord = cells.Any(cell => cell.Value > 1 && IsWord(cell.Key));
            bool formsGroups = cells.Count > 1 && (hasRepeatedWord || cells.Values.All(count => count > 1));
            bool labelsRows = cells.Count > 1 && !areNumbered && !tally.HasFractions;
            if (formsGroups || labelsRows)
            {
                ReportGroups(tally, cells.Keys, _target.Problems[problem]);
                return;
            }
        }

        bool hasOneRowEach = tally.CellsByProblem.Values.All(cells => cells.Values.Sum() == 1);
        if (hasOneRowEach && !areNumbered && !_layout.IsResultGiven && _layout[ColumnRole.Errors] is null && tally.HasFractions)
        {
            throw _layout.Refuse(
                $"Each problem has one row, with {_layout.Show(tally.Column)} beside the result, so a row may be statistics and not a run. {ignore}",
                Advice.Columns(_layout.Import, (ColumnRole.MeanError, heading))
            );
        }
    }

    /// <summary>Numbered runs may differ in how they ended. They pass with a warning, unless the groups are methods or sizes.</summary>
    private void ReportGroups(Tally tally, IEnumerable<string> groups, ProblemSpec problem)
    {
        string heading = _layout.Sheet.Header[tally.Column];
        string ignore = Advice.Ignore(_layout.Import, heading);
        string some = string.Join(", ", groups.Take(3).Select(cell => $"'{Names.Printable(cell, 30)}'"));
        string cause =
            $"The column {_layout.Show(tally.Column)} tells the rows of one problem apart ({some}), "
            + "so they may not be runs of one algorithm.";
        string? meant = groups.FirstOrDefault(cell => Fits(cell, problem));
        if (_layout[ColumnRole.Run] is null || meant is not null || IsHeadedAs(tally, [.. Headings.Naming, .. Headings.Sizing]))
        {
            string filter = Advice.Where(_layout.Import, heading, meant ?? Advice.SomeCell);
            throw _layout.Refuse($"{cause} If it does not matter, add {ignore}.", filter);
        }

        _target.Diagnostics.Warn(
            _layout.Sheet.Header.At,
            $"{cause} All are taken. Pick some with where, or if every row counts, write {Advice.Mapping(_layout.Import, ignore)}"
        );
    }

    /// <summary>A whole number that all rows share may be a dimension or a budget, and not the study's.</summary>
    private void WarnIfSetting(Tally tally)
    {
        string heading = _layout.Sheet.Header[tally.Column];
        bool isSetting = tally.CellsByProblem.Values.All(cells => cells.Count == 1 && SettingIn(cells.Keys.Single()) is not null);
        bool isShared = tally.Cells.Count() == 1 || IsHeadedAs(tally, Headings.Sizing);
        bool isResult = IsHeadedAs(tally, [.. Headings.OtherStatistics, .. Headings.AnyResult, .. Headings.Usual[ColumnRole.Deviation]]);
        if (isSetting && isShared && !isResult && FindMisfit(tally) is { } cell)
        {
            _target.Diagnostics.Warn(
                _layout.Sheet.Header.At,
                $"The column {_layout.Show(tally.Column)} says {cell}, which is neither the study's dimension nor its budget. "
                    + $"If it is the dimension, add {Advice.Columns(_layout.Import, (ColumnRole.Dimension, heading))}. "
                    + $"If it does not matter, write {Advice.Mapping(_layout.Import, Advice.Ignore(_layout.Import, heading))}"
            );
        }
    }

    /// <summary>A word that every row shares may name another algorithm or suite.</summary>
    private void WarnIfLabel(Tally tally)
    {
        if (IsHeadedAs(tally, Headings.Naming) && tally.Cells.ToArray() is [string word] && IsWord(word) && FindMisfit(tally) is not null)
        {
            string ignore = Advice.Ignore(_layout.Import, _layout.Sheet.Header[tally.Column]);
            _target.Diagnostics.Warn(
                _layout.Sheet.Header.At,
                $"The column {_layout.Show(tally.Column)} says '{Names.Printable(word, 40)}', which is neither this entry's name nor the "
                    + $"study's function. If these are the right results, write {Advice.Mapping(_layout.Import, ignore)}"
            );
        }
    }

    private string? FindMisfit(Tally tally) =>
        tally.CellsByProblem.SelectMany(each => each.Value.Keys.Where(cell => !Fits(cell, _target.Problems[each.Key]))).FirstOrDefault();

    [GeneratedRegex(@"^[-+−]?[0-9]*([.,][0-9]*[1-9][0-9]*([eE][-+]?[0-9]+)?|[eE]-[0-9]+)$")]
    private static partial Regex Fraction();

    /// <summary>How often each cell of a column occurs on each problem.</summary>
    private sealed class Tally(int column)
    {
        /// <summary>A column with more different cells than this forms no groups.</summary>
        private const int MostCells = 1000;

        public int Column => column;

        /// <summary>A second column, whose cell counts as part of this one's.</summary>
        public int? Qualifier { get; init; }

        public Dictionary<int, Dictionary<string, int>> CellsByProblem { get; } = [];

        public IEnumerable<string> Cells => CellsByProblem.Values.SelectMany(cells => cells.Keys).Distinct();

        public bool IsFilled { get; private set; }

        public bool HasFractions { get; private set; }

        public void Add(MatchedRow row)
        {
            string cell = Qualifier is null ? row.Row[column] : $"{row.Row[column]} {row.Row[Qualifier]}";
            IsFilled |= cell.Length > 0;
            HasFractions = HasFractions || Fraction().IsMatch(cell);
            CellsByProblem.TryAdd(row.Problem, []);
            Dictionary<string, int> cells = CellsByProblem[row.Problem];
            if (cells.Count < MostCells || cells.ContainsKey(cell))
            {
                cells[cell] = cells.GetValueOrDefault(cell) + 1;
            }
        }
    }
}
