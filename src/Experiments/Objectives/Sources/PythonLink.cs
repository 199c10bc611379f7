using System.Buffers.Binary;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Objectives.Sources;

/// <summary>
/// The way to a Python function, in a process of its own or in the one that started the tool; python/psoplug/_bridge.py is the other
/// end. A message is a 32-bit count and so many doubles, or with a negative count so many bytes of text.
/// </summary>
internal sealed class PythonLink : IDisposable
{
    private const int BufferBytes = 1 << 16;
    private static readonly TimeSpan LongestSpin = TimeSpan.FromMicroseconds(500);

    private readonly CommandSpec _command;
    private readonly Socket? _socket;
    private readonly Stream _toPython;
    private readonly Stream _fromPython;
    private readonly CancellationTokenRegistration _onCancel;
    private byte[] _message = new byte[BufferBytes];

    /// <param name="task">What the other end is to do, as keys of a JSON object.</param>
    public PythonLink(CommandSpec command, MapNode task, CancellationToken cancellation)
    {
        _command = command;
        if (command.Python!.IsInCaller)
        {
            string[] address = command.Program.Split(':');
            _socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
            _socket.Connect(IPAddress.Loopback, int.Parse(address[0], CultureInfo.InvariantCulture));
            _toPython = new NetworkStream(_socket);
            _fromPython = new BufferedStream(_toPython, BufferBytes);
            _onCancel = cancellation.Register(_socket.Dispose);
            _toPython.Write(Encoding.ASCII.GetBytes(address[1]));
        }
        else
        {
            Process = new ChildProcess(command, ["python", "-B", Installation.PathOf("python/_bridge.py")], cancellation);
            _toPython = Process.Streams.Input;
            _fromPython = new BufferedStream(Process.Streams.Output, BufferBytes);
        }

        task.Add("module", YamlWriter.Text(command.Python.Module)).Add("function", YamlWriter.Text(command.Python.Function));
        byte[] text = Encoding.UTF8.GetBytes(Json(task));
        Send(-text.Length, text);
    }

    /// <summary>Null for a function in the caller.</summary>
    public ChildProcess? Process { get; }

    public void Send(ReadOnlySpan<double> numbers) => Send(numbers.Length, MemoryMarshal.AsBytes(numbers));

    /// <summary>The numbers of the next message; null if there is a fault instead.</summary>
    /// <param name="fault">What Python raised, or null if it ended or ran out of time.</param>
    public double[]? Receive(out string? fault)
    {
        fault = null;
        Process?.KillAfter(TimeSpan.FromSeconds(_command.Timeout));
        try
        {
            SpinForAnswer();
            _fromPython.ReadExactly(_message, 0, sizeof(int));
            int count = BinaryPrimitives.ReadInt32LittleEndian(_message);
            if (count >= 0)
            {
                double[] numbers = new double[count];
                _fromPython.ReadExactly(MemoryMarshal.AsBytes(numbers.AsSpan()));
                return numbers;
            }

            byte[] text = new byte[-count];
            _fromPython.ReadExactly(text);
            fault = Encoding.UTF8.GetString(text);
            return null;
        }
        catch (Exception ended) when (ended is IOException or SocketException or ObjectDisposedException)
        {
            return null;
        }
        finally
        {
            Process?.KillAfter(Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>Words why <see cref="Receive"/> gave no numbers, and kills the process if it did not say so itself.</summary>
    public string Explain(string? fault)
    {
        string subject = $"The Python function {_command.Shown}";
        if (fault is not null)
        {
            return $"{subject} failed.\n{string.Join('\n', fault.Trim().Split('\n').Select(line => Names.Printable(line, 1000)))}";
        }

        if (Process is null)
        {
            return $"{subject} is gone, with the Python session that held it.";
        }

        string cause = Process.TimedOut
            ? $"gave no answer within {Numbers.Exact(_command.Timeout)} s. If it needs longer, raise its timeout"
            : $"ended {Process.DescribeEnd()} instead of answering";
        string errors = Process.KillAndReadErrors();
        return $"{subject} {cause}.{(errors.Length == 0 ? "" : $"\nIts output ends:\n{errors}")}";
    }

    public void Dispose()
    {
        _onCancel.Dispose();
        _socket?.Dispose();
        Process?.CloseInput();
        Process?.Dispose();
    }

    /// <summary>A library's writer would take longer to load than a short run takes.</summary>
    private static string Json(Node node) =>
        node switch
        {
            MapNode map => $"{{{string.Join(',', map.Entries.Select(entry => $"\"{entry.Key}\":{Json(entry.Value)}"))}}}",
            ListNode list => $"[{string.Join(',', list.Items.Select(Json))}]",
            _ => YamlWriter.Flow(node),
        };

    /// <summary>Waking a thread on another core can take longer than a quick function does.</summary>
    private void SpinForAnswer()
    {
        long started = Stopwatch.GetTimestamp();
        while (_socket is { Available: 0 } && Environment.ProcessorCount > 1 && Stopwatch.GetElapsedTime(started) < LongestSpin)
        {
            Thread.Yield();
        }
    }

    private void Send(int count, ReadOnlySpan<byte> content)
    {
        int length = sizeof(int) + content.Length;
        _message = _message.Length < length ? new byte[length] : _message;
        BinaryPrimitives.WriteInt32LittleEndian(_message, count);
        content.CopyTo(_message.AsSpan(sizeof(int)));
        try
        {
            _toPython.Write(_message, 0, length);
            _toPython.Flush();
        }
        catch (Exception ended) when (ended is IOException or ObjectDisposedException)
        {
            // The next Receive finds that out, and may learn why.
        }
    }
}
