using System.Reflection;
using System.Text;
using PsoPlug.Engine;

namespace PsoPlug.Host.ApiReference;

/// <summary>The API reference: one type for the terminal, or all of them as docs/reference/api.md.</summary>
internal static class ApiPages
{
    private const string Introduction = """
        # API reference

        This page lists every public type with its members. It is generated from the source, and `psoplug describe Swarm` shows one type in
        the terminal. [Writing components](../guide/components.md) and [the C# library](../guide/library.md) show the types at work.

        A member of an interface that is marked optional has a default body, so a class may leave it out.

        """;

    private static readonly Section[] Sections =
    [
        new("For components", typeof(Swarm).Assembly, "PsoPlug"),
        new("For programs", typeof(Pso).Assembly, "PsoPlug.Engine"),
    ];

    public static IEnumerable<string> TypeNames => Sections.SelectMany(section => section.Types).Select(type => type.Name);

    /// <summary>The type of that name, in any letter case and with or without hyphens, as text; null if there is none.</summary>
    public static string? Describe(string name)
    {
        string wanted = name.Trim().Replace("-", "");
        foreach (Section section in Sections)
        {
            if (Array.Find(section.Types, type => type.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { } found)
            {
                return Text(new ApiReader(section.Assembly).Read(found), section.Namespace);
            }
        }

        return null;
    }

    public static string Markdown()
    {
        var page = new StringBuilder(Introduction.ReplaceLineEndings("\n"));
        foreach (Section section in Sections)
        {
            var reader = new ApiReader(section.Assembly);
            ApiType[] types = Array.ConvertAll(section.Types, reader.Read);
            IEnumerable<string> links = types.Select(type => $"[{type.Name}](#{type.Name.ToLowerInvariant()})");
            page.Append($"\n## {section.Title}\n\nThese are in the namespace `{section.Namespace}`:\n{string.Join(",\n", links)}.\n");
            foreach (ApiType type in types)
            {
                AppendMarkdown(page, type);
            }
        }

        return page.ToString();
    }

    private static void AppendMarkdown(StringBuilder page, ApiType type)
    {
        page.Append($"\n### {type.Name}\n\n`{type.Declaration}`\n\n{type.Summary}\n");
        if (type.Members.Count > 0)
        {
            page.Append("\n| Member | Meaning |\n|---|---|\n");
        }

        foreach (ApiMember member in type.Members)
        {
            page.Append($"| `{member.Signature}` | {member.Summary.Replace("|", "\\|")} |\n");
        }
    }

    private static string Text(ApiType type, string space)
    {
        var text = new StringBuilder($"{type.Declaration} (namespace {space})\n  {type.Summary}\n\n");
        foreach (ApiMember member in type.Members)
        {
            text.Append($"  {member.Signature}\n      {member.Summary}\n");
        }

        return text.Replace("`", "").ToString().TrimEnd() + "\n";
    }

    /// <summary>Other namespaces hold plumbing that no user's code names.</summary>
    private sealed record Section(string Title, Assembly Assembly, string Namespace)
    {
        public Type[] Types =>
            [
                .. Assembly
                    .GetExportedTypes()
                    .Where(type => type.Namespace == Namespace && !type.IsNested)
                    .OrderBy(type => type.Name, StringComparer.OrdinalIgnoreCase),
            ];
    }
}
