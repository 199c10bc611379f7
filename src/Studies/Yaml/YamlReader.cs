using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PsoPlug.Studies.Yaml;

/// <summary>Builds nodes from YAML or JSON, with anchors and merge keys resolved and the size bounded.</summary>
internal sealed class YamlReader
{
    private const int MaxDepth = 64;
    private const int MaxNodes = 2_000_000;
    private const int MaxKeys = 1_000;

    private readonly Parser _parser;
    private readonly string _text;
    private readonly string _file;
    private readonly Diagnostics _diagnostics;
    private readonly Dictionary<string, Anchored> _anchors = [];
    private string[]? _lines;
    private long _nodes;
    private int _deepest;
    private Mark? _openBracket;

    private YamlReader(string text, string file, Diagnostics diagnostics)
    {
        _parser = new Parser(new PeekingScanner(new StringReader(text)));
        _text = text;
        _file = file;
        _diagnostics = diagnostics;
    }

    public static Node ReadFile(string path, Diagnostics diagnostics)
    {
        try
        {
            return Read(TextFile.Read(path, diagnostics), path, diagnostics);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw diagnostics.Fatal(new Location(path), WhyUnreadable(path, fault));
        }
    }

    public static Node Read(string text, string file, Diagnostics diagnostics)
    {
        var reader = new YamlReader(text, file, diagnostics);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException fault)
        {
            // An unclosed bracket is noticed only on some later line.
            if (reader._openBracket is { } bracket && bracket.Line < fault.Start.Line)
            {
                throw reader.SyntaxError(bracket, $"Is this bracket closed? On line {fault.Start.Line}: {fault.Message}");
            }

            throw reader.SyntaxError(fault.Start, fault.Message);
        }
        catch (InvalidOperationException)
        {
            // The parser has no message for some unclosed brackets.
            throw reader.SyntaxError(reader._openBracket ?? Mark.Empty, "A bracket or quote is not closed.");
        }
    }

    private static string WhyUnreadable(string path, Exception fault)
    {
        if (Directory.Exists(path))
        {
            return "This is a folder. Give the path of a YAML file.";
        }

        return File.Exists(path) ? $"The file cannot be read. {fault.Message}" : "There is no such file. Check the path.";
    }

    private UserException SyntaxError(Mark mark, string cause)
    {
        (Location place, string message) = SyntaxAdvice.For(_text, At(mark), cause);
        return _diagnostics.Fatal(place, message);
    }

    private Node ReadDocument()
    {
        Node? document = null;
        _parser.Consume<StreamStart>();
        while (_parser.TryConsume<DocumentStart>(out DocumentStart? start))
        {
            Node next = ReadNode(0);
            _parser.Consume<DocumentEnd>();
            if (next is ScalarNode { IsEmpty: true })
            {
                continue;
            }

            if (document is not null)
            {
                throw _diagnostics.Fatal(At(start.Start), "A second YAML document starts here. Remove the ---, or give each study a file.");
            }

            document = next;
        }

        return document ?? new ScalarNode("", at: new Location(_file, 1, 1));
    }

    private Node ReadNode(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out AnchorAlias? alias))
        {
            Anchored anchored = _anchors.GetValueOrDefault(alias.Value.Value)
                ?? throw _diagnostics.Fatal(At(alias.Start), $"No anchor &{alias.Value} is complete before this alias. Define it first.");
            Grow(anchored.Nodes, depth + anchored.Depth, alias.Start);
            return anchored.Node;
        }

        NodeEvent start = _parser.Consume<NodeEvent>();
        long nodesBefore = _nodes;
        int deepestBefore = _deepest;
        Mark? bracketBefore = _openBracket;
        _deepest = depth;
        if (start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow })
        {
            _openBracket = start.Start;
        }

        // Long text counts for more, as an alias repeats it too.
        Grow(start is Scalar text ? 1 + (text.Value.Length / 16) : 1, depth, start.Start);
        Node node = start switch
        {
            Scalar scalar => ReadScalar(scalar),
            SequenceStart => ReadList(start, depth),
            _ => ReadMap(start, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = new Anchored(node, _nodes - nodesBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        _openBracket = bracketBefore;
        return node;
    }

    private void Grow(long nodes, int depth, Mark mark)
    {
        _nodes += nodes;
        _deepest = Math.Max(_deepest, depth);
        if (depth > MaxDepth)
        {
            throw _diagnostics.Fatal(At(mark), $"Values are nested deeper than the limit of {MaxDepth}. Flatten them.");
        }

        if (_nodes > MaxNodes)
        {
            throw _diagnostics.Fatal(
                At(mark),
                $"With its aliases written out, the file passes the limit of {MaxNodes:N0} values. Use sweeps or presets."
            );
        }
    }

    private ScalarNode ReadScalar(Scalar scalar)
    {
        var node = new ScalarNode(scalar.Value, scalar.Style != ScalarStyle.Plain, TextStart(scalar));
        if (!node.Quoted && HasFalseSpaceAsSyntax(node.Text))
        {
            _diagnostics.Warn(node.At, SyntaxAdvice.NoBreakSpace);
        }

        return node;
    }

    /// <summary>As indentation, or after the - of an item or the : of a key. Such a file often parses, but into another shape.</summary>
    private static bool HasFalseSpaceAsSyntax(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (SyntaxAdvice.IsFalseSpace(text[i]) && (i == 0 || text[i - 1] is ':' or '-' or ' '))
            {
                return true;
            }
        }

        return false;
    }

    private ListNode ReadList(NodeEvent start, int depth)
    {
        List<Node> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        DecimalCommas.CheckList(items, _diagnostics);
        return new ListNode(items, At(start.Start));
    }

    private MapNode ReadMap(NodeEvent start, int depth)
    {
        var map = new MapNode([], At(start.Start));
        List<Node> merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            Node keyNode = ReadNode(depth + 1);
            Node value = ReadNode(depth + 1);
            if (keyNode is not ScalarNode key)
            {
                _diagnostics.Add(keyNode.At, $"A key must be a name, but this is {keyNode.Shown}. Look for a doubled bracket.");
            }
            else if (key is { Text: "<<", Quoted: false })
            {
                merged.AddRange(ValueReader.Items(value));
            }
            else if (value is ScalarNode { IsEmpty: true } && DecimalCommas.WholePartBefore(key, map) is { } whole)
            {
                DecimalCommas.Report(whole, key, _diagnostics);
            }
            else if (value is ScalarNode { IsEmpty: true } && key.Text is [.., '”' or '’'])
            {
                // A comma within curly quotes has ended the value, and made a key of the rest.
                throw _diagnostics.Fatal(key.At, SyntaxAdvice.CurlyQuotes(LineAt(key.At.Line)));
            }
            else if (map.Find(Names.Normalise(key.Text)) is { } first)
            {
                _diagnostics.Add(key.At, $"The key {key.Shown} is given twice, first on line {first.At.Line}. Remove one.");
            }
            else
            {
                AddEntry(map, new Entry(Names.Normalise(key.Text), key.At, value) { Written = key.Text.Trim() });
            }
        }

        merged.ForEach(source => Merge(map, source));
        return map;
    }

    private void Merge(MapNode map, Node source)
    {
        if (source is not MapNode other)
        {
            _diagnostics.Add(source.At, $"<< merges mappings, but this is {source.Shown}. Point it at an anchored mapping.");
            return;
        }

        HashSet<string> present = [.. map.Entries.Select(entry => entry.Key)];
        other.Entries.FindAll(entry => !present.Contains(entry.Key)).ForEach(entry => AddEntry(map, entry));
    }

    private void AddEntry(MapNode map, Entry entry)
    {
        if (map.Entries.Count >= MaxKeys)
        {
            throw _diagnostics.Fatal(entry.At, $"A mapping may have up to {MaxKeys:N0} keys. Remove some.");
        }

        map.Entries.Add(entry);
    }

    /// <summary>Where the text itself begins, so that messages about an expression point into it.</summary>
    private Location TextStart(Scalar scalar)
    {
        Location start = At(scalar.Start);
        if (scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded)
        {
            string firstLine = LineAt(start.Line + 1);
            return new Location(_file, start.Line + 1, firstLine.Length - firstLine.TrimStart(' ').Length + 1);
        }

        return scalar.Style == ScalarStyle.Plain ? start : start with { Column = start.Column + 1 };
    }

    private string LineAt(int number)
    {
        _lines ??= _text.Split('\n');
        return _lines.ElementAtOrDefault(number - 1) ?? "";
    }

    private Location At(Mark mark) => new(_file, (int)mark.Line, (int)mark.Column);

    private sealed record Anchored(Node Node, long Nodes, int Depth);
}
