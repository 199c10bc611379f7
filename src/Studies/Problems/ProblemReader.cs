using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies.Problems;

/// <summary>Reads a study's <c>problems</c>: suites, then the study's own keys, then sweeps.</summary>
internal sealed class ProblemReader(ReadingContext context, MapNode study)
{
    private readonly Sweeps _sweeps = new(context.Values, "problems");
    private readonly SuiteExpander _suites = new(context.Values);

    public List<ProblemSpec> Read(List<Node> entries)
    {
        List<ProblemSpec> problems = [];
        foreach (ProblemEntry entry in Sweeps.Entries(entries).SelectMany(_suites.Expand))
        {
            _sweeps.CountEntry(entry.Map.At);
            foreach (Variant variant in _sweeps.Expand(new Variant(WithStudyKeys(entry.Map), [])))
            {
                if (Read(variant with { Map = entry.WithProtocol(variant.Map) }) is { } problem)
                {
                    problems.Add(problem);
                }
            }
        }

        Label.MakeUnique(problems.ConvertAll(problem => problem.Label), "problems", context.Diagnostics);
        return problems;
    }

    private MapNode WithStudyKeys(MapNode entry)
    {
        HashSet<string> inherited = [.. ProblemKeys.All.Keys.Where(key => key.Inherited).Select(key => key.Name)];
        return entry.Over(new MapNode(study.Entries.FindAll(key => inherited.Contains(key.Key) && entry.Find(key.Key) is null), entry.At));
    }

    private ProblemSpec? Read(Variant variant)
    {
        MapNode map = WithImpliedDimension(WithDeclaredKeys(variant.Map));
        KeyValues values = ProblemKeys.All.Read(map, context);
        int errors = context.Diagnostics.Count;
        new ProblemChecks(map, values, context.Diagnostics).CheckAll();
        IFunctionSpec? function = values.Get(ProblemKeys.Function);
        Label label = Label.Read(variant, function?.Name ?? "", context.Values);

        // A faulty budget or seed does not keep the problem from its dry start, which may find more errors.
        bool isSound = function is not null && values.FaultyKeys.TrueForAll(key => key.Inherited) && context.Diagnostics.Count == errors;
        if (!isSound)
        {
            return null;
        }

        var problem = new ProblemSpec(label, values);
        SeveralObjectives.Check(problem, context.Diagnostics);
        return context.Diagnostics.Count == errors ? problem : null;
    }

    /// <summary>Adds what the function says of itself, where the study does not say otherwise.</summary>
    private MapNode WithDeclaredKeys(MapNode map)
    {
        Node? function = map[ProblemKeys.Function.Name];
        ComponentAttribute? declared = context.Slots.Declared(Kind.Function, function);
        if (declared is { Binary: true } && map[ProblemKeys.Binary.Name] is null)
        {
            map = map.With(ProblemKeys.Binary.Name, new ScalarNode("true", at: function!.At));
        }

        if (declared is { Maximize: true } && map[ProblemKeys.Goal.Name] is null)
        {
            map = map.With(ProblemKeys.Goal.Name, new ScalarNode("maximize", at: function!.At));
        }

        return map;
    }

    private MapNode WithImpliedDimension(MapNode map)
    {
        Node? source = map[ProblemKeys.Variables.Name];
        int? count = (source as MapNode)?.Entries.Count;
        if (source is null)
        {
            source = map[ProblemKeys.Bounds.Name];
            count = BoxReader.CountCoordinates(source);
        }

        if (count is null or 0)
        {
            source = map[ProblemKeys.Function.Name];
            count = context.Slots.Declared(Kind.Function, source)?.Dimension;
        }

        if (map[ProblemKeys.Dimension.Name] is null && count > 0)
        {
            return map.With(ProblemKeys.Dimension.Name, new ScalarNode($"{count}", at: source!.At));
        }

        return map;
    }
}
