using System.Text.RegularExpressions;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Reads the CEC competitions' files, Name_F_D.txt: a column for each run, and a row for each checkpoint.</summary>
internal static partial class CompetitionFiles
{
    /// <summary>Since 2024 the error is noted after every thousandth of the budget.</summary>
    private const int CheckpointsSince2024 = 1000;

    /// <summary>A sheet may have such a name too, but it begins with a header.</summary>
    public static bool AreMeant(string path) =>
        Directory.Exists(path) || (ResultFile.At(path) is not null && !File.ReadLines(path).Take(1).Any(line => line.Any(IsLetterOfWord)));

    public static ImportedResults Read(ImportSpec import, ImportTarget target)
    {
        foreach (Key key in new Key[] { ImportKeys.Sheet, ImportKeys.Columns, ImportKeys.Where, ImportKeys.Ignore })
        {
            import.RefuseIfGiven(key, "a competition's files have no headings");
        }

        IEnumerable<string> paths = Directory.Exists(import.Path) ? Paths.Files(import.Path) : [import.Path];
        List<ResultFile> files = [.. paths.Select(ResultFile.At).OfType<ResultFile>()];
        if (files.Count == 0)
        {
            throw new ImportException(
                import.At,
                $"{Paths.Show(import.Path)} has no file named like jSO_5_30.txt. Give the folder that has them."
            );
        }

        string algorithm = ImportTarget.Choose(files.Select(file => file.Algorithm), import);
        files.RemoveAll(file => file.Algorithm != algorithm);
        string hash = ContentHash.OfText(string.Concat(files.Select(file => Path.GetFileName(file.Path) + ContentHash.OfFile(file.Path))));
        var results = new ImportedResults(new Source(import.Path, hash, files.ConvertAll(file => file.Path)));
        var matcher = new ProblemMatcher(target.Problems, files.Select(file => file.Function), import);
        foreach (ResultFile file in files)
        {
            var at = new Location(file.Path);
            if (matcher.Find(file.Function, file.Dimension, at) is not { } problem)
            {
                continue;
            }

            if (!results.Runs.TryAdd(problem, Read(file, problem, target, import, matcher.IsNumberingKnown)))
            {
                throw new ImportException(at, "Another file of this folder is for the same function and dimension. Remove one.");
            }
        }

        matcher.Report(new Location(import.Path), target.Diagnostics);
        return results;
    }

    private static bool IsLetterOfWord(char letter) => char.IsLetter(letter) && letter is not ('e' or 'E');

    private static ImportedRuns Read(ResultFile file, int index, ImportTarget target, ImportSpec import, bool isNumberingKnown)
    {
        var at = new Location(file.Path);
        ProblemSpec problem = target.Problems[index];
        string? competition = BundledFunction.NameOf(problem);
        long budget = OfficialBudget(competition, problem.Dimension)
            ?? throw new ImportException(
                at,
                $"Its number matches '{problem.Label.Text}', which is not a function of cec2017 or cec2022. Bring other results in as CSV."
            );
        if (problem.Rules.Evaluations != budget)
        {
            target.Diagnostics.Warn(
                new Location(Path.GetDirectoryName(file.Path)!),
                $"Its runs in {problem.Dimension} dimensions had the competition's {budget:N0} evaluations, "
                    + "but the study's have another budget."
            );
        }

        PrintedNumber[][] matrix = ReadMatrix(file.Path, target.Diagnostics);
        long[] checkpoints = Competition.Checkpoints(competition, problem.Dimension, budget);
        int length = checkpoints.Length + (competition == Competition.Cec2022 ? 1 : 0);
        int[] sides = [matrix.Length, matrix.FirstOrDefault()?.Length ?? 0];
        if (competition == Competition.Cec2017 && !sides.Contains(length) && sides.Max() - CheckpointsSince2024 is 0 or 1)
        {
            RequireNumbering(isNumberingKnown, import, at);
            checkpoints = [.. Enumerable.Range(1, CheckpointsSince2024).Select(k => budget * k / CheckpointsSince2024)];
            length = sides.Max();
        }

        ProblemScale scale = target.ScaleOf(index);
        ImportedRuns runs = [];
        foreach (PrintedNumber[] column in ColumnsOfRuns(matrix, length, at))
        {
            PrintedNumber[] errors = column[..checkpoints.Length];
            RequireFalling(errors, runs.Count + 1, at);
            RunRecord run = scale.Run(errors[^1], best: null, violation: 0, at);
            TraceSample[] trace =
            [
                .. checkpoints.Select((evaluations, i) => new TraceSample(evaluations, scale.ValueOf(errors[i].Value), double.NaN)),
            ];
            runs.Add(run with { Trace = trace, Evaluations = length > errors.Length ? EvaluationsIn(column[^1].Value, at) : 0 });
        }

        target.CheckRuns(index, runs, import, at);
        return runs;
    }

    private static void RequireNumbering(bool isKnown, ImportSpec import, Location at)
    {
        if (!isKnown)
        {
            throw new ImportException(
                at,
                "It has the layout that CEC has used since 2024. Such files usually count the functions from 1 to 29, so that their 5 is F6. "
                    + $"If this one does, write {Advice.Mapping(import, $"numbering: {ImportKeys.WithoutF2}")}, "
                    + $"and otherwise numbering: {ImportKeys.AsInCode}."
            );
        }
    }

    private static void RequireFalling(PrintedNumber[] errors, int run, Location at)
    {
        foreach ((PrintedNumber before, PrintedNumber after) in errors.Zip(errors.Skip(1)))
        {
            if (after.Value - after.Rounding > before.Value + before.Rounding + Competition.SolvedError)
            {
                throw new ImportException(
                    at,
                    $"The error of run {run} rises from {Numbers.Short(before.Value)} to {Numbers.Short(after.Value)}, "
                        + "which the best error so far cannot do. If those numbers count evaluations, remove them."
                );
            }
        }
    }

    private static long EvaluationsIn(double number, Location at) =>
        double.IsInteger(number) && number >= 1
            ? (long)number
            : throw new ImportException(at, $"A run's last number must be the evaluations that it used, but is {Numbers.Short(number)}.");

    private static long? OfficialBudget(string? competition, int dimension) =>
        competition switch
        {
            Competition.Cec2017 => 10_000L * dimension,
            Competition.Cec2022 => dimension == 10 ? 200_000 : 1_000_000,
            _ => null,
        };

    /// <summary>Some entrants wrote a row for each run.</summary>
    private static PrintedNumber[][] ColumnsOfRuns(PrintedNumber[][] matrix, int length, Location at)
    {
        int width = matrix.Length == 0 ? 0 : matrix[0].Length;
        if (matrix.Length == length)
        {
            return [.. Enumerable.Range(0, width).Select(run => Array.ConvertAll(matrix, row => row[run]))];
        }

        return width == length
            ? matrix
            : throw new ImportException(
                at,
                $"It has {matrix.Length} rows of {width} numbers, but this competition's files have {length} rows."
            );
    }

    private static PrintedNumber[][] ReadMatrix(string path, Diagnostics diagnostics)
    {
        string[] lines = TextFile.Read(path, diagnostics).Split('\n');
        List<SheetRow> rows = [];
        foreach ((int index, string line) in lines.Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            rows.Add(new SheetRow(new Location(path, index + 1, 1), Split(line)));
        }

        var numbers = new NumberStyle(rows.SelectMany(row => row.Cells), separator: " ");
        if (rows.Find(row => row.Cells.Length != rows[0].Cells.Length) is { } uneven)
        {
            throw new ImportException(uneven.At, $"This row has {uneven.Cells.Length} numbers, but the first has {rows[0].Cells.Length}.");
        }

        var precision = new PrintedPrecision(numbers, rows.SelectMany(row => row.Cells));
        return [.. rows.Select(row => Array.ConvertAll(row.Cells, cell => precision.ReadCompetitionError(cell, row.At)))];
    }

    /// <summary>Commas separate only where nothing else does, so that they can be decimal marks.</summary>
    private static string[] Split(string line)
    {
        string plain = line.Trim().TrimEnd(',').Replace(", ", " ").Replace(",\t", " ");
        char[] separators = plain.AsSpan().ContainsAny(' ', '\t', ';') ? [' ', '\t', ';'] : [','];
        return plain.Split(separators, StringSplitOptions.RemoveEmptyEntries);
    }

    [GeneratedRegex(@"^(?<name>[^.].*)_F?(?<function>[0-9]{1,3})_D?(?<dimension>[0-9]{1,4})D?\.txt$", RegexOptions.IgnoreCase)]
    private static partial Regex FileName();

    private sealed record ResultFile(string Path, string Algorithm, string Function, int Dimension)
    {
        public static ResultFile? At(string path)
        {
            Match name = FileName().Match(System.IO.Path.GetFileName(path));
            if (!name.Success)
            {
                return null;
            }

            int dimension = int.Parse(name.Groups["dimension"].Value, null);
            return new ResultFile(path, name.Groups["name"].Value, name.Groups["function"].Value, dimension);
        }
    }
}
