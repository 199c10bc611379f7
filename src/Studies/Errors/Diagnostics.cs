namespace PsoPlug.Studies.Errors;

/// <summary>Collects errors and warnings, so that all of a file's are reported at once.</summary>
internal sealed class Diagnostics
{
    private const int MostShown = 100;

    private readonly List<Error> _errors = [];
    private readonly List<string> _warnings = [];
    private readonly HashSet<string> _seen = [];

    /// <summary>The errors, repeats too, so that a caller can tell whether its own work was clean.</summary>
    public int Count { get; private set; }

    /// <summary>Whole lines, for a command to print.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public void Add(Location at, string message)
    {
        Count++;
        if (_errors.Count <= MostShown && _seen.Add($"{at}{message}"))
        {
            _errors.Add(new Error(at, message));
        }
    }

    /// <summary>For what is allowed, but probably not meant.</summary>
    public void Warn(Location at, string message)
    {
        string line = $"{at}: warning: {message}";
        if (_warnings.Count < MostShown && _seen.Add(line))
        {
            _warnings.Add(line);
        }
    }

    public void ThrowIfAny()
    {
        if (Count > 0)
        {
            throw ToException();
        }
    }

    /// <summary>For an error after which reading cannot go on.</summary>
    public UserException Fatal(Location at, string message)
    {
        Add(at, message);
        return ToException();
    }

    private UserException ToException()
    {
        List<string> lines = [.. _warnings];
        foreach (IGrouping<string, Error> file in _errors.Take(MostShown).GroupBy(error => error.At.File))
        {
            lines.AddRange(file.OrderBy(error => error.At.Line).Select(error => $"{error.At}: error: {error.Message}"));
        }

        if (_errors.Count > MostShown)
        {
            lines.Add("There are more errors; mend these first.");
        }

        return new UserException(string.Join('\n', lines));
    }

    private sealed record Error(Location At, string Message);
}
