using Microsoft.Win32.SafeHandles;
using PsoPlug.Experiments.Storage;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Execution;

/// <summary>A file with a line for each run under way. It goes at a clean end, so one that is found tells of a crash.</summary>
internal sealed class RunsUnderWayFile : IDisposable
{
    private const int LineBytes = 256;

    private readonly Study _study;
    private readonly string _path;
    private readonly SafeFileHandle _file;

    public RunsUnderWayFile(ResultFolder folder, Study study)
    {
        _study = study;
        _path = folder.PathOf(".running");
        string left = File.Exists(_path) ? File.ReadAllText(_path).Replace('\0', ' ') : "";
        LeftByCrash = left.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        _file = File.OpenHandle(_path, FileMode.Create, FileAccess.Write, FileShare.Read);
    }

    /// <summary>The runs that were under way when the last process died.</summary>
    public string[] LeftByCrash { get; }

    public void Begin(int slot, RunId? run)
    {
        Span<byte> line = stackalloc byte[LineBytes];
        line.Fill((byte)' ');
        System.Text.Unicode.Utf8.FromUtf16(run is { } id ? _study.Describe(id).ReplaceLineEndings(" ") : "", line[..^1], out _, out _);
        line[^1] = (byte)'\n';
        try
        {
            RandomAccess.Write(_file, line, (long)slot * LineBytes);
        }
        catch (Exception fault) when (fault is IOException or ObjectDisposedException)
        {
            // A full disk is the store's to report.
        }
    }

    public void Dispose()
    {
        _file.Dispose();
        File.Delete(_path);
    }
}
