using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Analysis.Imports;

/// <summary>Words a refusal so that the user can paste what settles it.</summary>
internal static class Advice
{
    /// <summary>Stands in a mapping where the file allows several choices, as a guess would be pasted.</summary>
    public const string SomeHeading = "HEADING";

    public const string SomeCell = "CELL";

    private const int RowsShown = 4;

    public static string Quote(string text) =>
        YamlWriter.Flow(Names.IsValid(text) || text is SomeHeading or SomeCell ? new ScalarNode(text) : YamlWriter.Text(text));

    /// <summary>The entry's <c>results</c>, with one key more or changed.</summary>
    /// <param name="setting">Such as "runs: 51".</param>
    public static string Mapping(ImportSpec import, string setting)
    {
        string changed = setting[..setting.IndexOf(':')];
        var purpose = new Purpose(WithCode: false, source => source.Path);
        IEnumerable<string> kept = import.Values.Describe(purpose).Without(changed).Entries.Select(YamlWriter.Flow);
        return $"results: {{{string.Join(", ", [$"file: {Quote(import.Values.Get(ImportKeys.File)!)}", .. kept, setting])}}}";
    }

    /// <summary>The setting <c>columns</c>, with these beside those that the study gives.</summary>
    public static string Columns(ImportSpec import, params (ColumnRole Role, string Heading)[] more)
    {
        KeyValues? given = import.Values.Get(ImportKeys.Columns);
        IEnumerable<string> columns =
            from each in ColumnKeys.ByRole
            let heading = more.LastOrDefault(added => added.Role == each.Key).Heading ?? given?.Get(each.Value)
            where heading is not null
            select $"{each.Value.Name}: {Quote(heading)}";
        return $"columns: {{{string.Join(", ", columns)}}}";
    }

    public static string Ignore(ImportSpec import, string heading) =>
        $"ignore: [{string.Join(", ", import.Values.Get(ImportKeys.Ignore).Append(heading).Select(each => Quote(each!)))}]";

    public static string Where(ImportSpec import, string heading, string cell)
    {
        IEnumerable<RowFilter> filters = import.Values.Get(ImportKeys.Where).Append(new RowFilter(heading, cell, default));
        return $"where: {{{string.Join(", ", filters.Select(filter => $"{Quote(filter.Heading)}: {Quote(filter.Cell)}"))}}}";
    }

    /// <summary>The cause, the file's first rows, and the mapping to write.</summary>
    public static ImportException Refuse(ImportSpec import, IEnumerable<SheetRow> firstRows, string cause, string setting)
    {
        SheetRow[] shown = [.. firstRows.Take(RowsShown)];
        IEnumerable<string> lines = shown.Select(row => "    " + Names.Printable(string.Join(" | ", row.Cells), 160));
        bool isOpen = setting.Contains(SomeHeading, StringComparison.Ordinal) || setting.Contains(SomeCell, StringComparison.Ordinal);
        string how = isOpen ? "with your own choice for the word in capitals" : "for instance";
        return new ImportException(
            shown.FirstOrDefault()?.At ?? new Location(import.Path),
            $"{cause}\n  The file begins:\n{string.Join('\n', lines)}\n  Say how to read it, {how}:\n    {Mapping(import, setting)}"
        );
    }

    public static void RefuseIfGiven(this ImportSpec import, Key key, string cause)
    {
        if (import.Values.Has(key))
        {
            throw new ImportException(import.Values.LocationOf(key), $"{key.Name} has no effect, as {cause}. Leave it out.");
        }
    }
}
