using System.Reflection;

namespace PsoPlug.Studies.Components;

/// <summary>The components that a study can name: the bundled ones, and those of its scripts and plugins.</summary>
internal sealed class Catalogue(IEnumerable<ComponentType> bundled, Diagnostics diagnostics)
{
    private readonly List<ComponentType> _components = [.. bundled];

    public IReadOnlyList<ComponentType> Components => _components;

    /// <summary>Whether a file failed to load, so that an unknown name may be only a consequence.</summary>
    public bool IsIncomplete { get; set; }

    /// <summary>Returns how many components the assembly has.</summary>
    public int Add(Assembly assembly, Source source)
    {
        List<ComponentType> found = ComponentType.FindIn(assembly, source, diagnostics);

        // The same content may be both listed and dropped in.
        if (!_components.Exists(known => known.Source.Hash == source.Hash))
        {
            _components.AddRange(found);
        }

        return found.Count;
    }

    /// <summary>Finds "name" or "file:name".</summary>
    public ComponentType? Find(Kind kind, string reference, Location at)
    {
        List<ComponentType> matches = Candidates(kind, reference);

        // A bundled preset or suite means the bundled component, whatever else is loaded.
        if (at.IsBundled && Matches(reference).Find(match => match.Kind == kind && match.Source.IsBundled) is { } ours)
        {
            return ours;
        }

        if (matches.Count > 1)
        {
            string files = string.Join(" and ", matches.Select(match => Paths.Show(match.Source.Path)));
            string names = string.Join(" or ", matches.Select(match => $"'{Reference(match)}'"));
            diagnostics.Add(at, $"The {kind.Name} '{reference}' is defined in both {files}. Say which: {names}.");
        }
        else if (matches.Count == 0)
        {
            diagnostics.Add(at, $"Unknown {kind.Name} '{Names.Printable(reference, 60)}'. {HintFor(kind, reference)}");
        }

        return matches.Count == 1 ? matches[0] : null;
    }

    public List<ComponentType> Matches(string reference)
    {
        int colon = reference.LastIndexOf(':');
        string name = reference[(colon + 1)..];
        List<ComponentType> Called(string spelt) =>
            _components.FindAll(known => known.Name == spelt && (colon < 0 || known.Source.AnswersTo(reference[..colon])));

        List<ComponentType> asWritten = Called(name);
        return asWritten.Count > 0 ? asWritten : Called(Spelling.British(name));
    }

    /// <summary>The shortest text that names the component alone.</summary>
    public string Reference(ComponentType component)
    {
        string[] references = [component.Name, $"{component.Source.Qualifier}:{component.Name}"];
        return Array.Find(references, reference => Candidates(component.Kind, reference).SequenceEqual([component]))
            ?? $"{component.Source.Hash}:{component.Name}";
    }

    /// <summary>What a user's study may mean. A component that was bundled after the first release yields to the user's.</summary>
    private List<ComponentType> Candidates(Kind kind, string reference)
    {
        List<ComponentType> matches = Matches(reference).FindAll(match => match.Kind == kind);
        if (matches.Exists(match => !match.Source.IsBundled))
        {
            matches.RemoveAll(match => match.Source.IsBundled && !FirstRelease.Has(match));
        }

        return matches;
    }

    private string HintFor(Kind kind, string unknown)
    {
        if (Matches(unknown) is [ComponentType other, ..])
        {
            return $"It is of the kind {other.Kind.Name}.";
        }

        return IsIncomplete
            ? "It may be in a file that did not load."
            : Names.Suggest(unknown, _components.Where(known => known.Kind == kind).Select(Reference));
    }
}
