using System.Text;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Report;

/// <summary>A part of the page. Every method but <see cref="Raw"/> escapes its text.</summary>
internal sealed class Html
{
    private const int LongestEntry = 160;
    private const int LongestText = 3000;

    private readonly StringBuilder _markup = new();

    public int Length => _markup.Length;

    public Html Raw(string html)
    {
        _markup.Append(html).Append('\n');
        return this;
    }

    /// <param name="attributes">Markup, never a user's text.</param>
    public Html Element(string tag, string text, string attributes = "") =>
        Raw($"<{$"{tag} {attributes}".TrimEnd()}>{Markup.Escape(text, LongestText)}</{tag}>");

    public Html Note(string text) => Element("p", text, "class=\"note\"");

    /// <summary>Paragraphs in a coloured box; nothing if there are none.</summary>
    public Html Box(string style, IEnumerable<string> lines)
    {
        string[] paragraphs = [.. lines];
        if (paragraphs.Length == 0)
        {
            return this;
        }

        Raw($"<div class=\"{style}\">");
        foreach (string paragraph in paragraphs)
        {
            Element("p", paragraph);
        }

        return Raw("</div>");
    }

    /// <summary>A table that opens when its title is clicked; nothing for null.</summary>
    public Html Folded(string title, ReportTable? table) =>
        table is null ? this : Raw("<details>").Element("summary", title).Table(table).Raw("</details>");

    /// <summary>Nothing for null.</summary>
    public Html Table(ReportTable? table)
    {
        if (table is null)
        {
            return this;
        }

        Raw("<div class=\"scroll\"><table><thead>");
        Raw($"<tr>{string.Concat(table.Headings.Select(heading => Cell("th", heading)))}</tr></thead><tbody>");
        foreach (TableEntry[] row in table.Rows)
        {
            Raw($"<tr>{string.Concat(row.Select(entry => Cell("td", entry)))}</tr>");
        }

        return Raw("</tbody></table></div>").Note(table.Caption);
    }

    public override string ToString() => _markup.ToString();

    private static string Cell(string tag, TableEntry entry)
    {
        string text = Markup.Escape(entry.Text, LongestEntry);
        if (entry.Link is not null)
        {
            text = $"<a href=\"#{entry.Link}\">{text}</a>";
        }

        if (entry.Bold)
        {
            text = $"<strong>{text}</strong>";
        }

        if (entry.Mark is not null)
        {
            text += " " + entry.Symbol;
        }

        string? style = entry.IsName ? "name" : entry.Mark?.ToString().ToLowerInvariant();
        return style is null ? $"<{tag}>{text}</{tag}>" : $"<{tag} class=\"{style}\">{text}</{tag}>";
    }
}
