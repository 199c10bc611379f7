using System.Diagnostics;
using PsoPlug.Experiments.Objectives.Sources;

namespace PsoPlug.Experiments.Objectives.Records;

/// <summary>
/// All that a deterministic function has answered, for any run, algorithm and budget. Each process appends to a file of its own, and
/// reads those of the others. A failure is remembered by this process alone, as its cause may be mended before the next.
/// </summary>
internal sealed class AnswerCache(string folder, Action<string> warn) : IDisposable
{
    private static readonly TimeSpan ReadInterval = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, Answer> _answers = [];
    private readonly HashSet<string> _underWay = [];
    private readonly Dictionary<string, long> _bytesRead = [];
    private readonly object _gate = new();
    private RecordFile? _file;
    private long? _lastRead;

    /// <summary>Asks only if the point is new. If another thread is asking for it, this one waits for that answer.</summary>
    public Answer Get(ReadOnlySpan<double> x, Func<Answer> ask)
    {
        string point = TextOf(x);
        if (FindOrClaim(point) is { } known)
        {
            return known;
        }

        try
        {
            Answer answer = ask();
            Add(point, answer);
            return answer;
        }
        finally
        {
            lock (_gate)
            {
                _underWay.Remove(point);
                Monitor.PulseAll(_gate);
            }
        }
    }

    public bool Has(ReadOnlySpan<double> x)
    {
        string point = TextOf(x);
        lock (_gate)
        {
            return Find(point) is not null;
        }
    }

    /// <summary>Forgets what this process was told.</summary>
    public void DiscardOwn()
    {
        lock (_gate)
        {
            if (_file is not null)
            {
                _file.Dispose();
                File.Delete(_file.Path);
                _file = null;
            }

            _answers.Clear();
            _bytesRead.Clear();
            _lastRead = null;
        }
    }

    /// <summary>Closes its file. A later answer starts another.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _file?.Dispose();
            _file = null;
        }
    }

    /// <summary>Adding 0 turns −0 into 0, which is the same point.</summary>
    private static string TextOf(ReadOnlySpan<double> x) => Numbers.Join(x.ToArray().Select(value => value + 0.0));

    private Answer? FindOrClaim(string point)
    {
        lock (_gate)
        {
            while (_underWay.Contains(point))
            {
                Monitor.Wait(_gate);
            }

            if (Find(point) is { } known)
            {
                return known;
            }

            _underWay.Add(point);
            return null;
        }
    }

    private Answer? Find(string point)
    {
        if (!_answers.ContainsKey(point) && (_lastRead is null || Stopwatch.GetElapsedTime(_lastRead.Value) > ReadInterval))
        {
            ReadOthers();
        }

        return _answers.GetValueOrDefault(point);
    }

    private void ReadOthers()
    {
        foreach (string file in Paths.Files(folder, "*.tsv").Where(file => file != _file?.Path))
        {
            int damaged = 0;
            bool isNew = _bytesRead.TryAdd(file, 0);
            foreach (RecordFile.Record record in RecordFile.Read(file, _bytesRead[file], () => damaged++))
            {
                _answers.TryAdd(record.Fields[0], new Answer(RecordFile.Split(record.Fields[1])));
                _bytesRead[file] = record.End;
            }

            if (isNew && damaged > 0)
            {
                warn($"{Paths.Show(file)} has {Names.Count(damaged, "damaged answer")}, whose points will be asked for again.");
            }
        }

        _lastRead = Stopwatch.GetTimestamp();
    }

    private void Add(string point, Answer answer)
    {
        lock (_gate)
        {
            _answers[point] = answer;
            if (answer.Failure is null)
            {
                _file ??= RecordFile.CreateNext(number => Path.Combine(folder, $"{number:D6}.tsv"));
                _file.Append(point, RecordFile.Join(answer.Values));
            }
        }
    }
}
