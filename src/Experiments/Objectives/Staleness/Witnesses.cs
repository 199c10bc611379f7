using PsoPlug.Analysis.Model;
using PsoPlug.Engine.Problems;
using PsoPlug.Experiments.Objectives.Records;
using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Staleness;

/// <summary>Takes witnesses from whatever a study would use again.</summary>
/// <param name="isThorough">Whether to take the last answer as well as the first, as an edit may touch only part of the box.</param>
internal sealed class Witnesses(ProblemSpec problem, bool isThorough, CancellationToken cancellation)
{
    /// <summary>The first answer came from a fresh process, and so does not depend on what a program keeps between points.</summary>
    public List<Witness> From(Journal journal, int run) =>
        [
            .. Enumerable.Range(0, problem.Functions.Length)
                .Where(function => problem.Functions[function] is CommandSpec)
                .SelectMany(function => Pick(function, run, AnswersOf(journal, function))),
        ];

    public List<Witness> FromCaches(ObjectiveSession session) =>
        [
            .. Enumerable.Range(0, problem.Functions.Length)
                .SelectMany(function => Pick(function, run: 1, session.CacheOf(problem, function, run: 1)?.Entries() ?? [])),
        ];

    /// <summary>A run's best point, for a script, or where no answers were recorded.</summary>
    public List<Witness> From(RunRecord run)
    {
        bool hasNoise = problem.Values.Get(ProblemKeys.Noise) > 0 || problem.Values.Get(ProblemKeys.RelativeNoise) > 0;
        bool addsNoise = ProblemSpec.ComponentOf(problem.Function)?.Type.Type.IsAssignableTo(typeof(INoisyFunction)) == true;
        if (hasNoise || addsNoise || double.IsNaN(run.Best))
        {
            return [];
        }

        IFunction Create() => new WholeProblem(new Landscape(ProblemFactory.Create(problem, run.Run, cancellation)));
        return [new Witness(Create, run.Position, [run.Best, run.Violation])];
    }

    private static IEnumerable<(string Point, Answer Answer)> AnswersOf(Journal journal, int function) =>
        journal
            .Entries()
            .Where(entry => entry.Question.Function == function && entry.Answer.Failure is null)
            .Select(entry => (entry.Point, entry.Answer));

    private List<Witness> Pick(int function, int run, IEnumerable<(string Point, Answer Answer)> answers)
    {
        IFunction Create()
        {
            IFunction created = ProblemFactory.CreatePlainFunction(problem, function, cancellation);
            created.Prepare(new FunctionContext(problem.Dimension, problem.InstanceOf(run)));
            return created;
        }

        List<(string Point, Answer Answer)> picked = [.. answers.Take(1), .. isThorough ? answers.Skip(1).TakeLast(1) : []];
        return picked.ConvertAll(each => new Witness(Create, RecordFile.Split(each.Point), each.Answer.Values));
    }

    /// <summary>A problem as one function, whose one constraint is the summed violation.</summary>
    private sealed class WholeProblem(Landscape landscape) : IConstrainedFunction, IDisposable
    {
        public int ConstraintCount => 1;

        public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            Outcome outcome = landscape.Objective.Evaluate(x);
            constraints[0] = outcome.Violation;
            return outcome.Value;
        }

        public void Dispose() => landscape.Dispose();
    }
}
