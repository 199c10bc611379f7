using System.Collections.Concurrent;
using System.Globalization;
using PsoPlug.Experiments.Objectives.Sources;

namespace PsoPlug.Experiments.Objectives.Records;

/// <summary>Which answer of a run is meant.</summary>
/// <param name="Evaluation">Counts from 1, whatever the worker. Those after the run, for a film, count from −1 downwards.</param>
/// <param name="Function">0 for the objective, then each constraint and equality.</param>
internal readonly record struct Question(long Evaluation, int Function);

internal sealed record JournalEntry(Question Question, string Point, Answer Answer);

/// <summary>
/// The answers that programs gave in one run. A run asks for the same points as long as it gets the same answers, so it resumes by
/// starting again and taking them from here. Each attempt at the run appends to a file of its own.
/// </summary>
/// <param name="stem">The files' path, without their number and ending.</param>
internal sealed class Journal(string stem) : IDisposable
{
    private const string FailedMark = "failed";
    private const string RetryMark = "retry";
    private const int LongestFailure = 500;

    private readonly ConcurrentDictionary<Question, Recalled> _earlier = [];
    private readonly Lock _gate = new();
    private RecordFile? _file;
    private bool _isDiscarded;
    private bool _hasEarlier;

    public bool Exists => File.Exists(PathOf(1));

    public IEnumerable<string> Files => Enumerable.Range(1, int.MaxValue).Select(PathOf).TakeWhile(File.Exists);

    /// <summary>Reads the answers of earlier attempts.</summary>
    /// <param name="withFailures">Whether a failure stands. Otherwise its point is asked for again.</param>
    /// <returns>How many records were damaged.</returns>
    public int Load(bool withFailures)
    {
        int damaged = 0;
        foreach (string[] fields in Records(() => damaged++))
        {
            if (fields is [RetryMark, string first])
            {
                ForgetFailures(long.Parse(first, CultureInfo.InvariantCulture));
            }
            else if (ToEntry(fields) is { } entry && (withFailures || entry.Answer.Failure is null))
            {
                _earlier[entry.Question] = new Recalled(ContentHash.OfText(entry.Point), entry.Answer);
            }
        }

        _hasEarlier = !_earlier.IsEmpty;
        return damaged;
    }

    /// <summary>In the order in which they came.</summary>
    public IEnumerable<JournalEntry> Entries() => Records().Select(ToEntry).OfType<JournalEntry>();

    public bool Has(Question question) => _hasEarlier && _earlier.ContainsKey(question);

    /// <summary>The earlier answer, if it was for this very point. A run under a time limit may take another path.</summary>
    public Answer? Recall(Question question, string point) =>
        _earlier.TryRemove(question, out Recalled? earlier) && earlier.PointHash == ContentHash.OfText(point) ? earlier.Answer : null;

    public void Add(Question question, string point, Answer answer)
    {
        string evaluation = question.Evaluation.ToString(CultureInfo.InvariantCulture);
        string function = question.Function.ToString(CultureInfo.InvariantCulture);
        if (answer.Failure is null)
        {
            Append(evaluation, function, point, RecordFile.Join(answer.Values));
        }
        else
        {
            Append(evaluation, function, point, FailedMark, Names.Printable(answer.Failure, LongestFailure));
        }
    }

    /// <summary>Has the next attempt ask again for the points that failed, from an evaluation on.</summary>
    public void RetryFailuresFrom(long evaluation) => Append(RetryMark, evaluation.ToString(CultureInfo.InvariantCulture));

    /// <summary>Deletes all attempts' answers, and takes no more.</summary>
    public void Discard()
    {
        lock (_gate)
        {
            _isDiscarded = true;
            _file?.Dispose();

            // The last goes first, so that an interruption leaves no gap in the numbers.
            foreach (string file in Files.Reverse())
            {
                File.Delete(file);
            }
        }
    }

    public void Dispose() => _file?.Dispose();

    private static JournalEntry? ToEntry(string[] fields)
    {
        if (fields is not [string evaluation, string function, string point, string values, ..])
        {
            return null;
        }

        long number = long.Parse(evaluation, CultureInfo.InvariantCulture);
        var question = new Question(number, int.Parse(function, CultureInfo.InvariantCulture));
        return new JournalEntry(question, point, values == FailedMark ? Answer.Failed(fields[^1]) : new Answer(RecordFile.Split(values)));
    }

    private string PathOf(int attempt) => $"{stem}.{attempt}.tsv";

    private IEnumerable<string[]> Records(Action? onDamage = null) =>
        Files.SelectMany(file => RecordFile.Read(file, onDamage: onDamage)).Select(record => record.Fields);

    private void ForgetFailures(long first)
    {
        foreach ((Question question, Recalled earlier) in _earlier)
        {
            if (question.Evaluation >= first && earlier.Answer.Failure is not null)
            {
                _earlier.TryRemove(question, out _);
            }
        }
    }

    private void Append(params ReadOnlySpan<string> fields)
    {
        lock (_gate)
        {
            if (!_isDiscarded)
            {
                _file ??= RecordFile.CreateNext(PathOf);
                _file.Append(fields);
            }
        }
    }

    private sealed record Recalled(string PointHash, Answer Answer);
}
