using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Keys;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Slots;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Studies;

/// <summary>Reads a study file. It collects the errors in <see cref="Diagnostics"/>, and throws only where it cannot go on.</summary>
internal sealed class StudyReader
{
    private readonly ReadingContext _context;

    /// <param name="folder">What paths are relative to.</param>
    /// <param name="inputs">Receives each path that was read or looked for.</param>
    public StudyReader(string folder, CodeLoaderFactory createLoader, ICollection<string>? inputs = null)
    {
        inputs ??= new List<string>();
        var values = new ValueReader(new Diagnostics(), key => KeyHomes.Describe(key, Catalogue));
        Loader = createLoader(values.Diagnostics, inputs);
        _context = new ReadingContext(values, new SlotReader(Loader, values), folder, inputs);
    }

    public ICodeLoader Loader { get; }

    public Catalogue Catalogue => Loader.Catalogue;

    public Diagnostics Diagnostics => _context.Diagnostics;

    /// <summary>Parses the file, and loads its scripts and plugins.</summary>
    /// <param name="text">If given, it stands for the file's content.</param>
    public MapNode Open(string path, IEnumerable<string> overrides, string? text = null)
    {
        _context.Inputs.Add(path);
        Node document = text is null ? YamlReader.ReadFile(path, Diagnostics) : YamlReader.Read(text, path, Diagnostics);
        if (document is not MapNode root)
        {
            throw Diagnostics.Fatal(
                document.At,
                $"A study is a mapping with the keys problems and algorithms, but this is {document.Shown}. 'psoplug new study' writes one."
            );
        }

        foreach (string assignment in overrides)
        {
            root = Overrides.Apply(root, assignment, Diagnostics);
        }

        StudyKeys.All.Check(new MapNode(root.Entries.FindAll(entry => !StudyKeys.IsFree(entry.Key)), root.At), _context.Values);
        LoadAll(root[StudyKeys.Scripts.Name], "A script's path", Loader.LoadScript);
        LoadAll(root[StudyKeys.Plugins.Name], "A plugin's path", Loader.LoadPlugins);
        Loader.Discover(_context.Folder);
        return root;
    }

    public List<ProblemSpec> ReadProblems(List<Node> entries, MapNode study) => new ProblemReader(_context, study).Read(entries);

    public List<AlgorithmSpec> ReadAlgorithms(List<Node> entries, Node? presets) =>
        new AlgorithmReader(_context, new PresetChain(presets, _context)).Read(entries);

    /// <summary>Reads what <see cref="Open"/> gave. The study holds just the entries that have no error.</summary>
    public Study Read(string path, MapNode root)
    {
        KeyValues values = StudyKeys.All.Read(root, _context);
        List<Node> problemEntries = ValueReader.Items(values.Get(StudyKeys.Problems));
        if (problemEntries.Count == 0)
        {
            Diagnostics.Add(
                root.Find(StudyKeys.Problems.Name)?.At ?? root.At,
                "The study has no problems. Add some, as in problems: [{function: sphere, dimension: 10}]."
            );
        }

        List<Node> algorithmEntries = ValueReader.Items(values.Get(StudyKeys.Algorithms) ?? new ScalarNode("canonical", at: root.At));
        if (algorithmEntries.Count == 0)
        {
            Diagnostics.Add(
                values.LocationOf(StudyKeys.Algorithms),
                "The study has no algorithms. Add some, as in algorithms: [canonical]."
            );
        }

        List<ProblemSpec> problems = ReadProblems(problemEntries, root);
        int errors = Diagnostics.Count;
        var algorithms = new AlgorithmReader(_context, new PresetChain(values.Get(StudyKeys.Presets), _context));
        var study = new Study(path, values, problems, algorithms.Read(algorithmEntries)) { Imports = algorithms.Imports };
        if (Diagnostics.Count == errors)
        {
            CheckAlgorithmNames(study);
        }

        for (int i = 0; i < problems.Count && values.Has(StudyKeys.Algorithms); i++)
        {
            problems[i] = FrontSizes.MakeCommon(problems[i], study.Algorithms, Diagnostics);
        }

        if (values.Get(StudyKeys.Audit) is not Audit.None and Audit audit)
        {
            new AuditProblems(problems, values.LocationOf(StudyKeys.Audit), _context).Add(audit);
        }

        if (study.RunCount > Limits.Runs)
        {
            throw Diagnostics.Fatal(
                (root[ProblemKeys.Runs.Name] ?? root).At,
                $"The study has {study.RunCount:N0} runs, past the limit of {Limits.Runs:N0}. Lower runs, or split the study."
            );
        }

        return study;
    }

    private void LoadAll(Node? list, string what, Action<string, Location> load)
    {
        foreach (Node item in ValueReader.Items(list))
        {
            if (_context.Values.Text(item, what) is { } written)
            {
                load(Paths.Resolve(_context.Folder, written), item.At);
            }
        }
    }

    private void CheckAlgorithmNames(Study study)
    {
        void Check(string? name, Location at)
        {
            if (name is not null && study.AlgorithmsCalled(name).Count == 0)
            {
                string hint = Names.Suggest(name, study.AlgorithmLabels.Select(label => label.Name));
                Diagnostics.Add(at, $"No algorithm is called '{Names.Printable(name, 60)}'. {hint}");
            }
        }

        Check(study.Values.Get(StudyKeys.Baseline), study.Values.LocationOf(StudyKeys.Baseline));
        Check(study.Values.Get(StudyKeys.Proposed), study.Values.LocationOf(StudyKeys.Proposed));
        CheckProposed(study);
        KeyValues? figures = study.Values.Get(StudyKeys.Figures);
        foreach (string? name in figures?.Get(FigureKeys.Lines) ?? [])
        {
            Check(name, figures!.LocationOf(FigureKeys.Lines));
        }
    }

    private void CheckProposed(Study study)
    {
        if (study.Values.Get(StudyKeys.Proposed) is not { } name || study.AlgorithmsCalled(name) is not [int first, ..] called)
        {
            return;
        }

        Location at = study.Values.LocationOf(StudyKeys.Proposed);
        if (called.Count > 1)
        {
            Diagnostics.Add(
                at,
                $"{called.Count} algorithms have this name. Write one whole label, such as '{study.AlgorithmLabels[first].Text}'."
            );
        }
        else if (first == study.Baseline)
        {
            Diagnostics.Add(at, "The proposed algorithm is also the baseline. Give the study a rival, and name no baseline or that one.");
        }
    }
}
