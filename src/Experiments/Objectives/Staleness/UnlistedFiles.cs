using PsoPlug.Analysis.Files;
using PsoPlug.Studies.Problems;

namespace PsoPlug.Experiments.Objectives.Staleness;

/// <summary>
/// Remembers the unlisted files that an objective may read, as they were for its recorded answers. A file that is no code, and that
/// changes while the study runs, is taken for the objective's own output from then on.
/// </summary>
/// <param name="record">The file that keeps this between sessions.</param>
/// <param name="folder">What the names are relative to.</param>
/// <param name="find">Gives the names.</param>
internal sealed class UnlistedFiles(string record, string folder, Func<List<string>> find)
{
    private const string Output = "output";
    private const string MixedMark = "mixed ";
    private const long LargestHashed = 1 << 20;

    private Dictionary<string, string> _states = Read(record);

    public bool HasInputs => _states.Values.Any(state => state != Output);

    /// <summary>The inputs that are no longer as they were.</summary>
    public List<string> FindChanged() => [.. _states.Where(HasChanged).Select(file => file.Key).Order(StringComparer.Ordinal)];

    /// <summary>The inputs that were edited between some recorded answers and others.</summary>
    public List<string> FindMixed() => [.. _states.Keys.Where(IsMixed).Order(StringComparer.Ordinal)];

    /// <summary>Takes the files as they are now for those that the answers come from.</summary>
    /// <param name="mixed">Those of which other versions have given answers too.</param>
    public void Accept(IEnumerable<string> mixed)
    {
        Dictionary<string, string> now = find().ToDictionary(name => name, name => IsOutput(name) ? Output : StateOf(name));
        foreach (string name in _states.Keys.Where(IsOutput))
        {
            now[name] = Output;
        }

        foreach (string name in mixed)
        {
            now[name] = MixedMark + StateOf(name);
        }

        if (now.Count != _states.Count || now.Except(_states).Any())
        {
            _states = now;
            Write();
        }
    }

    /// <summary>For while the study runs.</summary>
    /// <param name="withNewFiles">Whether to look for files that were not there at the start, too.</param>
    public void NoteOutputs(bool withNewFiles)
    {
        List<string> outputs = FindChanged().FindAll(name => !UnlistedFileFinder.IsCode(name));
        if (withNewFiles)
        {
            outputs.AddRange(find().Where(name => !_states.ContainsKey(name)));
        }

        outputs.ForEach(name => _states[name] = Output);
        if (outputs.Count > 0)
        {
            Write();
        }
    }

    private static Dictionary<string, string> Read(string path)
    {
        Dictionary<string, string> states = [];
        foreach (string line in File.Exists(path) ? File.ReadAllLines(path) : [])
        {
            if (line.Split('\t', 2) is [string state, string name])
            {
                states[name] = state;
            }
        }

        return states;
    }

    private void Write() =>
        AtomicFile.Write(record, file => file.Write(string.Concat(_states.Select(each => $"{each.Value}\t{each.Key}\n"))));

    private bool IsMixed(string name) => _states[name].StartsWith(MixedMark, StringComparison.Ordinal);

    private bool IsOutput(string name) => _states.GetValueOrDefault(name) == Output;

    private bool HasChanged(KeyValuePair<string, string> file) =>
        file.Value != Output && file.Value.Replace(MixedMark, "", StringComparison.Ordinal) != StateOf(file.Key);

    private string StateOf(string name)
    {
        try
        {
            FileInfo file = SymbolicLinks.Follow(Path.Combine(folder, name));

            // A named pipe has no length either, and would never be read to its end.
            return file.Length switch
            {
                0 => "empty",
                > LargestHashed => $"{file.Length} {file.LastWriteTimeUtc.Ticks}",
                _ => ContentHash.OfFile(file.FullName),
            };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }
}
