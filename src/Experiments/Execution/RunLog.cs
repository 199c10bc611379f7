using PsoPlug.Analysis.Model;
using PsoPlug.Engine;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;

namespace PsoPlug.Experiments.Execution;

/// <summary>A study's events: all of them as compact JSON in log.jsonl, and the notable ones readably on stderr.</summary>
internal sealed class RunLog : IDisposable
{
    private const int FailuresShown = 5;

    private readonly Study _study;
    private readonly int _logEvery;
    private readonly Logger _logger;
    private int _failures;
    private int _runsWithFailedEvaluations;
    private int _unfinished;

    public RunLog(Study study, ResultFolder folder, RunSettings settings)
    {
        _study = study;
        _logEvery = settings.LogEvery;
        string path = folder.PathOf("log.jsonl");
        EndLastLine(path);
        _logger = new LoggerConfiguration()
            .MinimumLevel.Debug()
            .Enrich.WithProperty("Study", study.Name)
            .WriteTo.File(new CompactJsonFormatter(), path, fileSizeLimitBytes: null)
            .WriteTo.Sink(new StandardErrorSink(this), settings.Quiet ? LogEventLevel.Warning : LogEventLevel.Information)
            .CreateLogger();
    }

    /// <summary>Where readable lines go; a progress bar takes them over while it shows.</summary>
    public Action<string> WriteLine { get; set; } = line => Console.Error.WriteLine(line);

    public void Started(int pending, long stored, int threads) =>
        _logger.Information("{Study}: runs to do {Pending}, stored {Stored}, threads {Threads}", _study.Name, pending, stored, threads);

    public void Crashed(string[] runs) =>
        _logger.Warning("The last process died with these runs under way: {Runs}. Their algorithms now go last.", string.Join("; ", runs));

    public void Finished(RunId id, RunRecord run)
    {
        string problem = ProblemOf(id);
        string algorithm = AlgorithmOf(id);
        if (run.Failure is null)
        {
            _logger.Debug("{Problem} / {Algorithm} / run {Run}: {Best} in {Seconds} s", problem, algorithm, id.Run, run.Best, run.Seconds);
        }
        else
        {
            _failures++;
            _logger.Error("{Problem} / {Algorithm} / run {Run} failed: {Failure}", problem, algorithm, id.Run, run.Failure);
        }
    }

    public void Warn(string warning) => _logger.Warning("{Warning}", warning);

    public void Checking(string problem) =>
        _logger.Information("{Problem}: evaluating a stored best point again, to check that the objective is unchanged", problem);

    public void Improved(RunId id, long evaluation, string best) =>
        _logger.Information(
            "{Problem} / {Algorithm} / run {Run}, evaluation {Evaluation}: best {Point}",
            ProblemOf(id),
            AlgorithmOf(id),
            id.Run,
            evaluation,
            Names.Printable(best)
        );

    public void Unfinished(RunId id, long evaluations, string best, string file)
    {
        _unfinished++;
        _logger.Write(
            _unfinished <= FailuresShown ? LogEventLevel.Information : LogEventLevel.Debug,
            "{Problem} / {Algorithm} / run {Run} got as far as evaluation {Evaluations}: best {Point}. That is kept in {File}",
            ProblemOf(id),
            AlgorithmOf(id),
            id.Run,
            evaluations,
            Names.Printable(best, longest: 2000),
            file
        );
    }

    public void EvaluationsFailed(RunId id, RunRecord run, string firstCause)
    {
        _runsWithFailedEvaluations++;
        _logger.Write(
            _runsWithFailedEvaluations == 1 ? LogEventLevel.Warning : LogEventLevel.Debug,
            "{Problem} / {Algorithm} / run {Run}: {FailedEvaluations} of {Evaluations} evaluations failed, and were ranked worst. "
                + "runs.csv counts them for each run. The first: {Failure}",
            ProblemOf(id),
            AlgorithmOf(id),
            id.Run,
            run.FailedEvaluations,
            run.Evaluations,
            firstCause
        );
    }

    public void Ended(long done, long failed, TimeSpan time, TimeSpan storing) =>
        _logger
            .ForContext("Seconds", time.TotalSeconds)
            .ForContext("StoreSeconds", storing.TotalSeconds)
            .Information("Runs done {Done}, failed {Failed}, in {Time}", done, failed, Numbers.Duration(time));

    public Action<Swarm, string> MessageListener(RunId id) =>
        (swarm, message) =>
            _logger
                .ForContext("Seed", _study.Problems[id.Problem].SeedOf(id.Run))
                .ForContext("Evaluations", swarm.Evaluations)
                .Debug(
                    "{Problem} / {Algorithm} / run {Run}, iteration {Iteration}: {Message}",
                    ProblemOf(id),
                    AlgorithmOf(id),
                    id.Run,
                    swarm.Iteration,
                    message
                );

    public Action<RunProgress>? IterationObserver(RunId id) => _logEvery == 0 ? null : progress => LogIteration(id, progress);

    public void Dispose()
    {
        try
        {
            _logger.Dispose();
        }
        catch (IOException)
        {
            // A full disk is the store's to report.
        }
    }

    private string ProblemOf(RunId id) => _study.Problems[id.Problem].Label.Text;

    private string AlgorithmOf(RunId id) => _study.Algorithms[id.Algorithm].Label.Text;

    private void LogIteration(RunId id, RunProgress progress)
    {
        if (progress.Swarm.Iteration % _logEvery != 0)
        {
            return;
        }

        _logger.Debug(
            "{Problem} / {Algorithm} / run {Run}, iteration {Iteration}, {Evaluations} evaluations: best {Best}, diversity {Diversity}, "
                + "mutations {MutationsTried} tried and {MutationsAccepted} accepted",
            ProblemOf(id),
            AlgorithmOf(id),
            id.Run,
            progress.Swarm.Iteration,
            progress.Swarm.Evaluations,
            progress.Best,
            progress.Swarm.Diversity(),
            progress.Mutations.Tried,
            progress.Mutations.Accepted
        );
    }

    /// <summary>A killed process may have left half a line, which must not swallow the next event.</summary>
    private static void EndLastLine(string path)
    {
        using var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read);
        for (long end = file.Length; end > 0; end--)
        {
            file.Position = end - 1;
            if (file.ReadByte() == '\n')
            {
                file.SetLength(end);
                return;
            }
        }

        file.SetLength(0);
    }

    private sealed class StandardErrorSink(RunLog log) : ILogEventSink
    {
        private readonly MessageTemplateTextFormatter _formatter = new("{Message:l}");

        public void Emit(LogEvent logEvent)
        {
            if (logEvent.Level != LogEventLevel.Error || log._failures <= FailuresShown)
            {
                var line = new StringWriter();
                _formatter.Format(logEvent, line);
                string prefix = logEvent.Level switch
                {
                    LogEventLevel.Error => "error: ",
                    LogEventLevel.Warning => "warning: ",
                    _ => "",
                };
                log.WriteLine(prefix + string.Join('\n', line.ToString().Split('\n').Select(part => Names.Printable(part, longest: 4000))));
            }
            else if (log._failures == FailuresShown + 1)
            {
                log.WriteLine("More runs fail; log.jsonl and the report name them all.");
            }
        }
    }
}
