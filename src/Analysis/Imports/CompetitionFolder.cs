using System.Text.RegularExpressions;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Reads a folder of the CEC competitions' files, Name_F_D.txt: a column for each run, and a row for each checkpoint.</summary>
internal static partial class CompetitionFolder
{
    /// <summary>2022 records a smaller error as this, where 2017 records 0.</summary>
    private const double Solved = 1e-8;

    public static ImportedResults Read(ImportSpec import, ImportTarget target)
    {
        List<ResultFile> files = [.. Paths.Files(import.Path).Select(ResultFile.At).OfType<ResultFile>()];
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
        var matcher = new ProblemMatcher(target.Problems, files.Select(file => file.Function));
        foreach (ResultFile file in files)
        {
            var at = new Location(file.Path);
            if (matcher.Find(file.Function, file.Dimension, at) is not { } problem)
            {
                continue;
            }

            if (!results.Runs.TryAdd(problem, Read(file, problem, target)))
            {
                throw new ImportException(at, "Another file of this folder is for the same function and dimension. Remove one.");
            }
        }

        matcher.Report(new Location(import.Path), target.Diagnostics);
        return results;
    }

    private static List<RunRecord> Read(ResultFile file, int index, ImportTarget target)
    {
        var at = new Location(file.Path);
        ProblemSpec problem = target.Problems[index];
        string? competition = BundledFunction.NameOf(problem);
        long budget = OfficialBudget(competition, problem.Dimension) ?? throw new ImportException(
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

        long[] checkpoints = Competition.Checkpoints(competition, problem.Dimension, budget);
        bool hasEvaluations = competition == Competition.Cec2022;
        int length = checkpoints.Length + (hasEvaluations ? 1 : 0);
        PrintedNumber[][] columns = ColumnsOfRuns(ReadMatrix(file.Path, target.Diagnostics), length, at);
        ProblemScale scale = target.ScaleOf(index);
        List<RunRecord> runs = [];
        foreach (PrintedNumber[] column in columns)
        {
            PrintedNumber[] errors = Array.ConvertAll(column[..checkpoints.Length], Counted);
            RunRecord run = scale.Run(runs.Count + 1, errors[^1], best: null, at);
            TraceSample[] trace =
                [.. checkpoints.Select((evaluations, i) => new TraceSample(evaluations, scale.ValueOf(errors[i].Value), double.NaN))];
            runs.Add(run with { Trace = trace, Evaluations = hasEvaluations ? (long)column[^1].Value : 0 });
        }

        target.WarnIfSuccessIsInDoubt(index, runs, at);
        return runs;
    }

    /// <summary>An error of 0.0000 may be well above that of a solved problem.</summary>
    private static PrintedNumber Counted(PrintedNumber error) =>
        error.Value > Solved ? error : new PrintedNumber(0, error.Rounding > Solved ? error.Rounding : 0);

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

        var numbers = new NumberStyle([.. rows.SelectMany(row => row.Cells)], separator: " ");
        if (rows.Find(row => row.Cells.Length != rows[0].Cells.Length) is { } uneven)
        {
            throw new ImportException(uneven.At, $"This row has {uneven.Cells.Length} numbers, but the first has {rows[0].Cells.Length}.");
        }

        var precision = new PrintedPrecision(numbers, rows.SelectMany(row => row.Cells));

        // By the competitions' rules, a bare 0 says that the problem was solved.
        return [.. rows.Select(row => Array.ConvertAll(row.Cells, cell => cell == "0" ? default : precision.Read(cell, row.At, "error")))];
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
