using PsoPlug.Experiments.Validation;
using PsoPlug.Studies;

namespace PsoPlug.Host.Reading;

/// <summary>Reads studies as the tool does: with their scripts, plugins and expressions.</summary>
internal static class StudyLoader
{
    private const string StandardInput = "-";

    /// <param name="folder">What paths are relative to.</param>
    /// <param name="inputs">Receives each path that was read or looked for.</param>
    public static StudyReader Reader(string folder, ICollection<string>? inputs = null) => new(folder, CodeLoader.Create, inputs);

    /// <summary>Makes every check, and throws one <see cref="UserException"/> with all the errors.</summary>
    /// <param name="overrides">Each is path=value.</param>
    public static Study Load(string path, IEnumerable<string> overrides, ICollection<string>? inputs = null)
    {
        string? text = path == StandardInput ? new StreamReader(Console.OpenStandardInput()).ReadToEnd() : null;
        path = Path.GetFullPath(text is null ? path : "stdin");
        StudyReader reader = Reader(Path.GetDirectoryName(path)!, inputs);
        return StudyCheck.Read(reader, path, reader.Open(path, overrides, text));
    }
}
