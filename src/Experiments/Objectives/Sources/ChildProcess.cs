using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>A command's process and all that it starts, none of which outlives this object.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int ErrorsKept = 2000;
    private const int LettersForANumber = 1000;
    private const int WindowsControlCExit = unchecked((int)0xC000013A);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    // setsid gives the command a process group, through which even its orphans can be killed.
    private static readonly string? Setsid = OperatingSystem.IsWindows() ? null : Programs.FindOnPath("setsid");

    private readonly Process _process;
    private readonly StreamWriter _input;
    private readonly StreamReader _output;
    private readonly int _id;
    private readonly Timer _timer;
    private readonly Thread _errorReader;
    private readonly StringBuilder _line = new();
    private readonly StringBuilder _errors = new();
    private readonly CancellationTokenRegistration _onCancel;
    private volatile bool _timedOut;
    private int _killed;

    /// <param name="arguments">The command's words, with any placeholders filled in.</param>
    public ChildProcess(CommandSpec command, string[] arguments, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // Each run starts the files as they are then, but is stored under what they were when the study was read.
        if (command.Files.FindChanged() is { } changed)
        {
            string message = $"A file of the command {command.Shown} changed while the study ran: {changed}. Run again.";
            throw new UserException(message, ExitCode.Failed);
        }

        _process = Start(command, arguments);
        _id = _process.Id;
        _input = _process.StandardInput;
        _output = _process.StandardOutput;
        LongestLine = LettersForANumber * command.Outputs;
        _timer = new Timer(_ =>
        {
            _timedOut = true;
            Kill();
        });

        // What it leaves behind would hold the pipes open.
        _process.Exited += (_, _) => Kill();
        _process.EnableRaisingEvents = true;
        _errorReader = new Thread(ReadErrors) { IsBackground = true };
        _errorReader.Start(_process.StandardError);
        _onCancel = cancellation.Register(Kill);
    }

    /// <summary>For a program that speaks in bytes, and not in lines.</summary>
    public (Stream Input, Stream Output) Streams => (_input.BaseStream, _output.BaseStream);

    /// <summary>A longer line is cut short.</summary>
    public int LongestLine { get; init; }

    public bool TimedOut => _timedOut;

    /// <summary>Whether it ended as a hang-up, Ctrl-C, kill or terminate ends a process, and not by its timeout.</summary>
    public bool EndedBySignal =>
        !_timedOut && _process.HasExited && _process.ExitCode is 129 or 130 or 137 or 143 or WindowsControlCExit;

    public void KillAfter(TimeSpan time) => _timer.Change(time, Timeout.InfiniteTimeSpan);

    public void WriteLine(string line)
    {
        try
        {
            _input.Write(line + "\n");
        }
        catch (IOException)
        {
            // It has ended, but may have printed something first.
        }
    }

    /// <summary>Tells the command that there are no more points.</summary>
    public void CloseInput()
    {
        try
        {
            _input.Close();
        }
        catch (IOException)
        {
            // It has ended already.
        }
    }

    /// <summary>Null at the end of the output, also within a line, as that answer may have been cut short.</summary>
    public string? ReadLine()
    {
        _line.Clear();
        for (int letter = _output.Read(); letter >= 0; letter = _output.Read())
        {
            if (letter == '\n')
            {
                return _line.ToString();
            }

            if (_line.Length == LongestLine)
            {
                return _line.Append('…').ToString();
            }

            _line.Append((char)letter);
        }

        return null;
    }

    /// <summary>Reads all the output, and gives the last line that is not blank. That one needs no line end.</summary>
    public string? ReadLastLine()
    {
        string? last = null;
        bool isCut = false;
        for (bool ended = false; !ended;)
        {
            string? line = ReadLine();
            ended = line is null;
            line ??= _line.ToString();
            if (!isCut && !string.IsNullOrWhiteSpace(line))
            {
                last = line;
            }

            // The rest of an overlong line must not pass for a line of its own.
            isCut = line.Length > LongestLine;
        }

        return last;
    }

    public int WaitForExit()
    {
        _process.WaitForExit();
        return _process.ExitCode;
    }

    /// <summary>How a command whose output has ended did so.</summary>
    public string DescribeEnd() => _process.WaitForExit(Grace) ? $"with exit code {_process.ExitCode}" : "its output";

    public string KillAndReadErrors()
    {
        Kill();
        _errorReader.Join(Grace);
        lock (_errors)
        {
            return string.Join('\n', _errors.ToString().Trim().Split('\n').Select(line => Names.Printable(line, ErrorsKept)));
        }
    }

    public void Dispose()
    {
        _onCancel.Dispose();
        _process.WaitForExit(_killed == 0 ? Grace : TimeSpan.Zero);
        Kill();
        CloseInput();
        _process.WaitForExit(Grace);
        _timer.Dispose();
        _output.Dispose();
        _process.Dispose();
    }

    private static Process Start(CommandSpec command, string[] arguments)
    {
        ProcessStartInfo start = Setsid is null
            ? Programs.StartInfo(command.Program, arguments[1..])
            : Programs.StartInfo(Setsid, [command.Program, .. arguments[1..]]);
        start.WorkingDirectory = command.Files.Folder;
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardInputEncoding = new UTF8Encoding(false);
        start.Environment["PYTHONUNBUFFERED"] = "1";
        start.Environment["GFORTRAN_UNBUFFERED_PRECONNECTED"] = "y";
        try
        {
            return Reaper.StartWatched(start);
        }
        catch (Win32Exception fault)
        {
            throw new UserException($"The command '{command.Arguments[0]}' did not start. {fault.Message}", ExitCode.Failed);
        }
    }

    private void Kill()
    {
        if (Interlocked.Exchange(ref _killed, 1) == 1)
        {
            return;
        }

        try
        {
            if (!_process.HasExited)
            {
                _process.Kill(entireProcessTree: true);
            }
        }
        catch (Exception fault) when (fault is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It ended meanwhile.
        }

        if (Setsid is not null)
        {
            Signals.KillGroup(_id);
        }

        Reaper.Forget(_id);
    }

    private void ReadErrors(object? stream)
    {
        using var reader = (StreamReader)stream!;
        char[] block = new char[1024];
        for (int read = reader.Read(block); read > 0; read = reader.Read(block))
        {
            lock (_errors)
            {
                _errors.Append(block, 0, read);
                _errors.Remove(0, Math.Max(0, _errors.Length - ErrorsKept));
            }
        }
    }
}
