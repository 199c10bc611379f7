using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Model;

namespace PsoPlug.Analysis.Tables;

/// <summary>runs.csv: a row per run, and nothing that depends on how or where it was made.</summary>
internal sealed class RunsCsv
{
    private const string ViolationColumn = "violation";
    private const string FailedEvaluationsColumn = "failed_evaluations";
    private const string TrueValueColumn = "true_value";
    private const string MeasureColumn = "measure";
    private const string HypervolumeColumn = "hypervolume";

    private static readonly string[] Columns =
    [
        "problem",
        "algorithm",
        "run",
        "seed",
        "status",
        "best",
        "error",
        "success",
        "evaluations",
        "iterations",
        "position",
    ];

    private readonly StudyResults _results;
    private readonly SweepColumns _sweeps;
    private readonly List<CellSummary> _cells;
    private readonly List<string> _variables = [];
    private readonly bool _withViolation;
    private readonly bool _withFailedEvaluations;
    private readonly bool _withTrueValue;
    private readonly bool _withMeasure;
    private readonly bool _withHypervolume;

    public RunsCsv(StudyResults results, SweepColumns sweeps, List<CellSummary> cells)
    {
        _results = results;
        _sweeps = sweeps;
        _cells = cells;
        foreach (CellSummary cell in cells)
        {
            _withViolation |= cell.HasViolation;
            _withFailedEvaluations |= cell.FailedEvaluations > 0;
        }

        foreach (ProblemInfo problem in results.Problems)
        {
            _withTrueValue |= problem.Rechecks is not null;
            _withMeasure |= problem.Measure is not null;
            _withHypervolume |= problem.Objectives > 1;
            foreach (VariableInfo variable in problem.Variables)
            {
                if (!_variables.Contains(variable.Name))
                {
                    _variables.Add(variable.Name);
                }
            }
        }
    }

    /// <param name="runsOf">Gives the runs of a cell, by its place in the list.</param>
    public void Write(Func<int, IReadOnlyList<RunRecord>> runsOf, TextWriter output)
    {
        var csv = new CsvRows(output);
        csv.Texts(Headings()).EndRow();
        for (int i = 0; i < _cells.Count; i++)
        {
            ProblemInfo problem = _results.Problems[_cells[i].Problem];
            AlgorithmInfo algorithm = _results.Algorithms[_cells[i].Algorithm];
            string[] swept = _sweeps.Values(problem, algorithm);
            foreach (RunRecord run in runsOf(i))
            {
                csv.Text(problem.Label).Text(algorithm.Label).Integer(run.Run).Integer(algorithm.IsImported ? null : run.Seed);
                WriteResult(csv, run, algorithm.IsImported);
                csv.Texts(swept);
                WriteOptionalColumns(csv, problem, run);
                csv.EndRow();
            }
        }
    }

    private static void WriteResult(CsvRows csv, RunRecord run, bool imported)
    {
        if (run.Failure is not null)
        {
            csv.Texts(["failed", "", "", "", "", "", ""]);
            return;
        }

        SeenResult seen = run.Seen ?? new SeenResult(run.Best, run.Error, run.Success);
        string success = seen.Success switch
        {
            true => "true",
            false => "false",
            null => "",
        };
        if (imported)
        {
            csv.Text("imported").Number(double.IsNaN(run.Best) ? null : run.Best).Number(run.Error).Text(success);
            csv.Integer(run.Evaluations > 0 ? run.Evaluations : null).Texts(["", ""]);
            return;
        }

        csv.Text("ok").Number(seen.Best).Number(seen.Error).Text(success);
        csv.Integer(run.Evaluations).Integer(run.Iterations).Numbers(run.Position);
    }

    private List<string> Headings()
    {
        List<string> headings = [.. Columns, .. _sweeps.Headings([.. Columns, ViolationColumn])];
        if (_withViolation)
        {
            headings.Add(ViolationColumn);
        }

        if (_withFailedEvaluations)
        {
            headings.Add(FailedEvaluationsColumn);
        }

        foreach (string name in _variables)
        {
            bool taken = headings.Contains(name) || name is ViolationColumn or FailedEvaluationsColumn;
            headings.Add(taken ? "variable." + name : name);
        }

        void AddIf(bool isWanted, string column)
        {
            if (isWanted)
            {
                headings.Add(headings.Contains(column) ? "run." + column : column);
            }
        }

        AddIf(_withTrueValue, TrueValueColumn);
        AddIf(_withMeasure, MeasureColumn);
        AddIf(_withHypervolume, HypervolumeColumn);
        return headings;
    }

    private void WriteOptionalColumns(CsvRows csv, ProblemInfo problem, RunRecord run)
    {
        if (_withViolation)
        {
            csv.Number(run.Failure is null ? run.Violation : null);
        }

        if (_withFailedEvaluations)
        {
            csv.Integer(run.FailedEvaluations);
        }

        foreach (string name in _variables)
        {
            PointsCsv.WriteVariable(csv, problem, run.Position, name);
        }

        if (_withTrueValue)
        {
            csv.Number(problem.Rechecks is null ? null : run.TrueValue);
        }

        if (_withMeasure)
        {
            csv.Number(problem.Measure is null || run.Seen is null ? null : run.Best);
        }

        if (_withHypervolume)
        {
            csv.Number(run.Hypervolume);
        }
    }
}
