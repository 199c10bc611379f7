using System.Diagnostics;
using Spectre.Console;

namespace PsoPlug.Experiments.Execution;

/// <summary>Shows how far a study is: a bar with the time left on a terminal, plain lines otherwise.</summary>
/// <param name="total">The number of runs.</param>
/// <param name="estimate">Gives the time left. It is asked only when that is shown.</param>
internal sealed class ProgressView(int total, Func<TimeLeft> estimate)
{
    private const double LongestShownSeconds = 1e10;
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan BarInterval = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _next;

    /// <param name="log">Its lines appear above the bar.</param>
    /// <param name="work">Gets a callback for the number of runs that have ended.</param>
    public void Show(RunLog log, Action<Action<int>> work)
    {
        if (Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            _next = LineInterval;
            work(ShowLine);
        }
        else
        {
            _next = BarInterval;
            ShowBar(log, work);
        }
    }

    private void ShowLine(int ended)
    {
        if (_clock.Elapsed >= _next && ended < total)
        {
            // Long studies report less often, to keep a job's log short.
            _next = _clock.Elapsed + (_clock.Elapsed > 10 * LineInterval ? _clock.Elapsed / 10 : LineInterval);
            Console.Error.WriteLine(Describe(ended, estimate()));
        }
    }

    private void ShowBar(RunLog log, Action<Action<int>> work)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes }
        );
        Action<string> plain = log.WriteLine;
        log.WriteLine = line => console.WriteLine(line);
        try
        {
            console
                .Progress()
                .AutoClear(true)
                .Columns(new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn())
                .Start(context =>
                {
                    ProgressTask bar = context.AddTask("starting", maxValue: 1);
                    work(ended => UpdateBar(bar, ended));
                });
        }
        finally
        {
            log.WriteLine = plain;
        }
    }

    private void UpdateBar(ProgressTask bar, int ended)
    {
        TimeSpan now = _clock.Elapsed;
        if (now < _next)
        {
            return;
        }

        TimeLeft left = estimate();
        bar.Value = now.TotalSeconds / (now.TotalSeconds + left.Seconds);
        bar.Description = Describe(ended, left);

        // With very many cells the estimate takes time itself.
        _next = _clock.Elapsed + BarInterval + (20 * (_clock.Elapsed - now));
    }

    private string Describe(int ended, TimeLeft left)
    {
        string runs = $"{ended:N0} of {total:N0} runs";
        if (left.IsLowerBound && left.Seconds < 1)
        {
            return runs;
        }

        string time = Numbers.Duration(TimeSpan.FromSeconds(Math.Min(left.Seconds, LongestShownSeconds)));
        return $"{runs}, {(left.IsLowerBound ? "at least" : "about")} {time} left";
    }
}
