using PsoPlug.Experiments.Objectives.Sources;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Objectives;

/// <summary>A program or Python function as a search. It is told the box, budget and seed, and each of its requests is an iteration.</summary>
internal sealed class ProgramSearch(CommandSpec command, CancellationToken cancellation) : OutsideSearch, IDisposable
{
    private const string RequestWord = "ask ";
    private const int LongestRequest = 1 << 28;

    /// <summary>With this, one number ranks points as Deb's rules do.</summary>
    private const double Infeasible = 1e30;

    private PythonLink? _python;
    private ChildProcess? _child;
    private bool _hasFinished;

    public override bool HasFinished => _hasFinished;

    public override void Iterate(SwarmControl control)
    {
        Swarm swarm = control.Swarm;
        if (swarm.Iteration == 1)
        {
            Start(swarm, seed: control.Random.Below(int.MaxValue));
        }

        double[] request = _python is null ? ReadRequest(_child!, swarm.Dimension) : ReadRequest(_python);
        _hasFinished = request.Length == 0;
        if (_hasFinished && swarm.Evaluations == 0)
        {
            throw Failure(
                $"The search {command.Shown} ended without asking for a value. A program prints a line 'ask x1 x2 …' for each point."
            );
        }

        if (!Array.TrueForAll(request, double.IsFinite))
        {
            throw Failure($"The search {command.Shown} asked for a point with a coordinate that is infinite or NaN.");
        }

        double[][] points = [.. request.Chunk(swarm.Dimension)];
        var fitnesses = new Fitness[points.Length];
        int evaluated = control.EvaluateAll(points, fitnesses);
        for (int i = 0; i < evaluated; i++)
        {
            control.Place(0, points[i], fitnesses[i]);
        }

        if (control.CanEvaluate && !_hasFinished)
        {
            double[] values = Array.ConvertAll(fitnesses, ValueOf);
            _python?.Send(values);
            _child?.WriteLine(Spell(values));
        }
    }

    public void Dispose()
    {
        _python?.Process?.KillAndReadErrors();
        _python?.Dispose();
        _child?.KillAndReadErrors();
        _child?.Dispose();
    }

    private static double ValueOf(Fitness fitness) => fitness.IsFeasible ? fitness.Value : Infeasible * (1 + fitness.Violation);

    /// <summary>C, Python and Octave all read inf.</summary>
    private static string Spell(ReadOnlySpan<double> numbers) => Numbers.Join(numbers.ToArray()).Replace("Infinity", "inf");

    private void Start(Swarm swarm, int seed)
    {
        if (command.Python is null)
        {
            _child = new ChildProcess(command, command.Arguments, cancellation) { LongestLine = LongestRequest };
            _child.WriteLine($"{swarm.Dimension} {swarm.EvaluationBudget} {seed}\n{Spell(swarm.Lower)}\n{Spell(swarm.Upper)}");
            return;
        }

        MapNode task = new MapNode()
            .Add("lower", YamlWriter.Value(swarm.Lower.ToArray()))
            .Add("upper", YamlWriter.Value(swarm.Upper.ToArray()))
            .Add("budget", YamlWriter.Value(swarm.EvaluationBudget))
            .Add("seed", YamlWriter.Value(seed));
        _python = new PythonLink(command, task, cancellation);
    }

    private double[] ReadRequest(PythonLink python) => python.Receive(out string? fault) ?? throw Failure(python.Explain(fault));

    /// <summary>Other lines are the program's own messages.</summary>
    private double[] ReadRequest(ChildProcess child, int dimension)
    {
        child.KillAfter(TimeSpan.FromSeconds(command.Timeout));
        string? line = child.ReadLine();
        while (line is not null && !line.StartsWith(RequestWord, StringComparison.Ordinal))
        {
            line = child.ReadLine();
        }

        if (line is null && child.WaitForExit() == 0 && !child.TimedOut)
        {
            return [];
        }

        child.KillAfter(Timeout.InfiniteTimeSpan);
        if (line is not null && AnswerText.Parse(line[RequestWord.Length..]) is { } numbers && numbers.Length % dimension == 0)
        {
            return numbers;
        }

        string cause = (line, child.TimedOut) switch
        {
            (null, true) => $"asked for nothing within {Numbers.Exact(command.Timeout)} s. It must flush its output after each line",
            (null, false) => $"ended {child.DescribeEnd()}",
            _ => $"printed '{Names.Printable(line, 80)}', which does not hold whole points of {dimension} numbers",
        };
        string errors = child.KillAndReadErrors();
        throw Failure($"The search {command.Shown} {cause}.{(errors.Length == 0 ? "" : $"\nIts stderr ends:\n{errors}")}");
    }

    private UserException Failure(string message)
    {
        cancellation.ThrowIfCancellationRequested();
        return new UserException(message, ExitCode.Failed);
    }
}
