using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>Writes tables and figures as a paper takes them, each with a label of its own.</summary>
internal sealed class Floats(TextWriter output, PaperLayout paper)
{
    /// <summary>LaTeX can keep only so many floats waiting.</summary>
    private const int MostWaiting = 16;

    private readonly Dictionary<string, int> _labels = [];
    private int _waiting;

    public PaperLayout Paper => paper;

    /// <summary>The second of a name ends in -2.</summary>
    public string NewLabel(string kind, string name)
    {
        string label = $"{kind}:{Display.Slug(name)}";
        int count = _labels.GetValueOrDefault(label) + 1;
        _labels[label] = count;
        return count == 1 ? label : $"{label}-{count}";
    }

    public void Write(string environment, bool isWide, string body)
    {
        string name = isWide ? environment + "*" : environment;
        output.Write($"\n\\begin{{{name}}}[{(isWide ? "!tp" : "!htbp")}]\n\\centering\n{body}\\end{{{name}}}\n");
        _waiting++;
        if (_waiting == MostWaiting)
        {
            Flush();
        }
    }

    /// <summary>Figures keep their natural size.</summary>
    public void Write(IEnumerable<SavedFigure> figures)
    {
        foreach (SavedFigure figure in figures)
        {
            string label = $"fig:{Path.GetFileNameWithoutExtension(figure.Path)}";
            string body = $"\\includegraphics{{{figure.Path}}}\n\\caption{{{LatexText.Escape(figure.Caption)}}}\n\\label{{{label}}}\n";
            Write("figure", figure.SpansTwoColumns, body);
        }
    }

    public void Flush()
    {
        output.Write(_waiting > 0 ? "\n\\clearpage\n" : "");
        _waiting = 0;
    }
}
