using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Studies;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Analysis.Imports;

/// <summary>Relates a problem's errors and best values, so that an imported run is measured as the study's own are.</summary>
internal sealed class ProblemScale
{
    private const int InstancesTried = 3;

    /// <summary>Competitions record an error below 1e-8 as 0, and a known optimum is rounded.</summary>
    private const double OptimumTolerance = 1e-8;

    private readonly ProblemSpec _problem;
    private readonly Func<ProblemSpec, int, double?> _optimumOf;
    private readonly bool _maximize;
    private readonly bool _hasInstances;
    private readonly string _label;
    private readonly Diagnostics _diagnostics;
    private bool _hasWarned;

    public ProblemScale(ProblemSpec problem, Func<ProblemSpec, int, double?> optimumOf, Diagnostics diagnostics)
    {
        _diagnostics = diagnostics;
        _label = Names.Printable(problem.Label.Text);
        _hasInstances = Enumerable.Range(1, problem.Runs).Select(problem.InstanceOf).Distinct().Skip(1).Any();
        _optimumOf = optimumOf;
        _problem = problem;
        _maximize = problem.Maximizes;
        List<double?> optima = [.. Enumerable.Range(1, Math.Min(problem.Runs, InstancesTried)).Select(OptimumOf).Distinct()];
        HasErrors = !optima.Contains(null);
        Optimum = optima.Count == 1 ? optima[0] : null;
    }

    /// <summary>Whether the optimum of each run is known.</summary>
    public bool HasErrors { get; }

    /// <summary>Null if it is unknown, or differs from run to run.</summary>
    public double? Optimum { get; }

    /// <summary>Turns a value into a loss.</summary>
    public int Sign => _maximize ? -1 : 1;

    /// <summary>False where the study defines no success, or it depends on what an import lacks, such as the position.</summary>
    /// <param name="hasBest">Whether the file gives the run's best value.</param>
    public bool CanJudge(bool hasBest)
    {
        if (_problem.Rules.Success is not { Distance: null } target)
        {
            return false;
        }

        return target.Value is null ? HasErrors : hasBest || Optimum is not null;
    }

    public double ValueOf(double error) => (_maximize ? Optimum - error : Optimum + error) ?? double.NaN;

    public double? ErrorOf(double value) => _maximize ? Optimum - value : value - Optimum;

    /// <summary>Refuses a measure that the study's own runs on this problem cannot be set beside.</summary>
    public void RequireComparable(bool isError, Location at)
    {
        if (_problem.ObjectiveCount > 1)
        {
            throw new ImportException(
                at,
                $"'{_label}' is judged by fronts of one size on one scale, which imported numbers need not share. Remove these rows."
            );
        }

        if (_problem.Measure is not null)
        {
            throw new ImportException(
                at,
                $"'{_label}' is judged by a recorded number, which imported results lack. Remove its measure, or these rows."
            );
        }

        if (isError && !HasErrors)
        {
            throw new ImportException(
                at,
                $"This is an error, but the optimum of '{_label}' is not known. Give best values, or the problem's optimum in the study."
            );
        }

        if (!isError && HasErrors && Optimum is null)
        {
            throw new ImportException(at, $"This is a best value, but the optimum of '{_label}' differs from run to run. Give errors.");
        }

        if (!HasErrors && _hasInstances && BundledFunction.NameOf(_problem) == StandardTargets.BbobFunction)
        {
            throw new ImportException(
                at,
                $"This is a best value, but each run of '{_label}' has an instance with other values, and its optimum is not known. "
                    + "Keep BBOB's own bounds and give errors, or set one instance for all runs."
            );
        }
    }

    /// <summary>No result beats an optimum that is proved. One that is only the best known may be beaten, which is worth a warning.</summary>
    public void RequirePossible(PrintedNumber error, string what, Location at)
    {
        double tolerance = error.Rounding + (OptimumTolerance * Math.Max(1, Math.Abs(Optimum ?? 0)));
        if (_hasWarned || _problem.HasAddedNoise || !(error.Value < -tolerance))
        {
            return;
        }

        string message =
            $"This {what} is better than the optimum of '{_label}', by {Numbers.Short(-error.Value)}. "
            + "Check that it is of the same problem, and that errors are not headed as values or the other way round.";
        bool isProved =
            !_problem.IsOwn
            && !_problem.Values.Has(ProblemKeys.Optimum)
            && !ProblemSpec.ComponentOf(_problem.Function)!.Type.Type.IsAssignableTo(typeof(IConstrainedFunction));
        if (isProved)
        {
            throw new ImportException(at, message);
        }

        _diagnostics.Warn(at, message);
        _hasWarned = true;
    }

    /// <summary>A run with its error, its best value or both. Its number is left to the list that takes it.</summary>
    public RunRecord Run(PrintedNumber? error, PrintedNumber? best, double violation, Location at)
    {
        bool goesByError = best is null || (error is not null && HasErrors);
        RequireComparable(goesByError, at);
        RequireAgreement(error, best, at);
        PrintedNumber given = goesByError ? error!.Value : best!.Value;
        double? knownError = goesByError ? given.Value : ErrorOf(given.Value);
        double value = best?.Value ?? ValueOf(given.Value);
        bool isFeasible = violation <= 0;
        if (isFeasible && knownError is not null)
        {
            RequirePossible(given with { Value = knownError.Value }, "run", at);
        }

        bool? success = isFeasible && CanJudge(hasBest: best is not null) ? Judge(value, knownError, given.Rounding) : false;
        return new RunRecord
        {
            Run = 0,
            Seed = 0,
            Best = value,
            Violation = isFeasible ? 0 : violation,
            Optimum = Optimum,
            Error = isFeasible ? knownError : null,
            Rounding = given.Rounding,
            Success = CanJudge(hasBest: best is not null) ? success : null,
        };
    }

    /// <summary>Errors that were measured from another optimum cannot stand beside the study's own.</summary>
    private void RequireAgreement(PrintedNumber? printedError, PrintedNumber? printedBest, Location at)
    {
        if (printedError is not { } error || printedBest is not { } best || ErrorOf(best.Value) is not { } expected)
        {
            return;
        }

        double tolerance = error.Rounding + best.Rounding + (OptimumTolerance * Math.Max(1, Math.Abs(best.Value)));
        if (Math.Abs(error.Value - expected) > tolerance)
        {
            throw new ImportException(
                at,
                $"The error is {Numbers.Exact(error.Value)}, but the best value is {Numbers.Exact(expected)} from the optimum of "
                    + $"'{Names.Printable(_problem.Label.Text)}'. Check that it is the same problem, and remove the column that is wrong."
            );
        }
    }

    /// <summary>Null where the digits that were left out would decide.</summary>
    private bool? Judge(double value, double? error, double rounding)
    {
        Target target = _problem.Rules.Success!;
        bool SucceedsIfWorseBy(double loss) =>
            error + loss <= target.Error || (_maximize ? value - loss >= target.Value : value + loss <= target.Value);

        bool succeedsAtWorst = SucceedsIfWorseBy(rounding);
        return succeedsAtWorst == SucceedsIfWorseBy(-rounding) ? succeedsAtWorst : null;
    }

    private double? OptimumOf(int run)
    {
        try
        {
            return _optimumOf(_problem, run);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            throw new ImportException(
                _problem.Label.At,
                $"The problem's optimum cannot be found for imported results. {Faults.Describe(fault)}"
            );
        }
    }
}
