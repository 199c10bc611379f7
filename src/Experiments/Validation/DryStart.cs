using PsoPlug.Engine;
using PsoPlug.Engine.Problems;
using PsoPlug.Engine.Running;
using PsoPlug.Experiments.Objectives;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Validation;

/// <summary>Prepares each problem and starts each algorithm, evaluating nothing, so that they can refuse their settings.</summary>
internal sealed class DryStart
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly Study _study;
    private readonly HashSet<string> _boxesTried = [];
    private readonly List<Finding> _findings = [];
    private readonly List<ProblemSpec> _impossibleTwins = [];
    private long _steps;
    private int _problemsWithoutConstraints;

    private DryStart(Study study) => _study = study;

    /// <summary>Returns the study without the audit's rotated twins of problems that cannot be rotated.</summary>
    public static Study Check(Study study, Diagnostics diagnostics)
    {
        var dryStart = new DryStart(study);
        dryStart.RunWhileItAdvances();
        lock (dryStart._findings)
        {
            // Each problem and algorithm of a sweep would repeat the same cause.
            foreach (Finding finding in dryStart._findings.DistinctBy(finding => (finding.At, finding.Cause)))
            {
                Action<Location, string> report = finding.IsRefusal ? diagnostics.Add : diagnostics.Warn;
                report(finding.At, $"{Names.Printable(finding.Subject)}: {finding.Cause}");
            }

            return study with
            {
                Problems = [.. study.Problems.Except(dryStart._impossibleTwins)],
            };
        }
    }

    /// <summary>A component that never returns fails only the runs that meet it, so this has a thread of its own.</summary>
    private void RunWhileItAdvances()
    {
        var thread = new StoppableThread(() =>
        {
            _study.Problems.ForEach(Try);
            WarnOfIdleComparisons();
        });
        TimeSpan patience = TimeSpan.FromSeconds(Math.Min(_study.Timeout ?? double.MaxValue, Patience.TotalSeconds));
        long stepsSeen = -1;
        while (!thread.Join(patience))
        {
            long steps = Interlocked.Read(ref _steps);
            if (steps == stepsSeen)
            {
                thread.Stop();
                return;
            }

            stepsSeen = steps;
        }
    }

    private void Try(ProblemSpec problem)
    {
        Label label = problem.Label;
        Landscape? landscape = null;
        bool isPrepared = Step(label.At, label.Text, () =>
        {
            landscape = Prepare(problem);
            landscape?.CheckStop(problem.Rules.Stop);
            Require.That(
                landscape?.TrueFront is null || !problem.Values.Has(ProblemKeys.ReferencePoint),
                "reference-point has no effect, as this problem's true front is known and gives the scale. Leave it out."
            );
        });
        if (isPrepared && landscape is not null)
        {
            foreach (string warning in landscape.Warnings)
            {
                Note(new Finding(label.At, label.Text, warning, IsRefusal: false));
            }

            if (problem.Rules is { Success: { Distance: null, Value: null } success, Stop: { } stop } && stop.Error > success.Error)
            {
                const string Cause = "stop ends a run before it can reach success. Make the error of stop at most that of success.";
                Note(new Finding(label.At, label.Text, Cause, IsRefusal: false));
            }

            foreach (AlgorithmSpec algorithm in _study.Algorithms)
            {
                NoteAll(algorithm, OutsideSearch.Check(algorithm, problem));
            }

            _problemsWithoutConstraints += landscape.Objective.ConstraintValues.Length == 0 ? 1 : 0;
            StartAlgorithms(problem, landscape);
        }

        Step(label.At, label.Text, () => landscape?.Dispose());
    }

    private void WarnOfIdleComparisons()
    {
        bool hasConstraints = _problemsWithoutConstraints + _impossibleTwins.Count < _study.Problems.Count;
        foreach (AlgorithmSpec algorithm in _study.Algorithms.Where(algorithm => algorithm.Comparison is not null && !hasConstraints))
        {
            const string Cause = "comparison has no effect, as no problem has constraints. Leave it out.";
            Note(new Finding(algorithm.Comparison!.At, algorithm.Label.Text, Cause, IsRefusal: false));
        }
    }

    private Landscape? Prepare(ProblemSpec problem)
    {
        try
        {
            return new Landscape(ProblemFactory.Create(problem, run: 1, CancellationToken.None));
        }
        catch (SettingException) when (problem is { AuditOf: not null, AuditKind: AuditKind.Rotated })
        {
            // Only the function knows that it has whole numbers, or an optimum without a position.
            lock (_findings)
            {
                _impossibleTwins.Add(problem);
            }

            return null;
        }
    }

    /// <summary>Components see only the box and the budget, so problems that share those need one try.</summary>
    private void StartAlgorithms(ProblemSpec problem, Landscape landscape)
    {
        string box = $"{problem.Dimension} {landscape.Lower[0]} {landscape.Upper[0]} {landscape.Lower.Sum()} {landscape.Upper.Sum()}";
        if (
            !_boxesTried.Add(
                $"{box} {problem.Rules.Evaluations is null} {landscape.Problem.Guesses.Count} {landscape.Problem.Binary} {landscape.ObjectiveCount}"
            )
        )
        {
            return;
        }

        foreach (AlgorithmSpec algorithm in _study.Algorithms)
        {
            Step(algorithm.Label.At, $"{algorithm.Label.Text} on {problem.Label.Text}", () =>
            {
                RunOptions options = problem.Rules.CreateOptions(seed: 1);
                Algorithm made = algorithm.Create(problem.Dimension);
                InertSetting[] inert = [.. InertSettings.Of(algorithm, made)];
                NoteAll(algorithm, inert);
                if (!Array.Exists(inert, setting => setting.IsRefusal))
                {
                    _ = new SwarmRun(landscape, made, options);
                    if (landscape.ObjectiveCount > 1)
                    {
                        ParetoProbe.Try(algorithm, landscape, problem.Rules.Evaluations);
                    }
                }
            });
        }
    }

    private bool Step(Location at, string subject, Action start)
    {
        Interlocked.Increment(ref _steps);
        try
        {
            start();
            return true;
        }
        catch (SettingException refusal)
        {
            Note(new Finding(at, subject, refusal.Message, IsRefusal: true));
        }
        catch (Exception fault) when (!StoppableThread.IsStop(fault))
        {
            // Any other fault fails only the runs that meet it.
        }

        return false;
    }

    private void NoteAll(AlgorithmSpec algorithm, IEnumerable<InertSetting> settings)
    {
        foreach (InertSetting setting in settings)
        {
            Note(new Finding(setting.At, algorithm.Label.Text, setting.Message, setting.IsRefusal));
        }
    }

    private void Note(Finding finding)
    {
        lock (_findings)
        {
            _findings.Add(finding);
        }
    }

    private sealed record Finding(Location At, string Subject, string Cause, bool IsRefusal);
}
