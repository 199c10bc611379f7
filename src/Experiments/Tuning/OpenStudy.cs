using PsoPlug.Experiments.Validation;
using PsoPlug.Studies;
using PsoPlug.Studies.Algorithms;
using PsoPlug.Studies.Components;
using PsoPlug.Studies.Entries;
using PsoPlug.Studies.Problems;
using PsoPlug.Studies.Yaml;

namespace PsoPlug.Experiments.Tuning;

/// <summary>An algorithm with open values.</summary>
/// <param name="Place">Among the study's entries.</param>
/// <param name="Untuned">Its entry with the defaults in place of those values.</param>
internal sealed record OpenAlgorithm(string Name, int Place, OpenValues Space, MapNode Untuned);

/// <summary>A study file with open values, read and checked. Each end of a range and each choice is known to be valid.</summary>
internal sealed class OpenStudy
{
    private readonly CodeLoaderFactory _createLoader;
    private readonly StudyReader _reader;

    public OpenStudy(string path, IReadOnlyList<string> overrides, CodeLoaderFactory createLoader)
    {
        _createLoader = createLoader;
        File = Path.GetFullPath(path);
        Overrides = overrides;
        _reader = ReaderFor(File);
        Root = _reader.Open(File, overrides);
        Entries = [.. Sweeps.Entries(ValueReader.Items(Root[StudyKeys.Algorithms.Name]))];
        List<(int Place, OpenValues Space)> spaces = FindSpaces();
        spaces.ForEach(found => CheckEndsAndChoices(found.Space));
        string[] aboutAlgorithms =
        [
            StudyKeys.Algorithms.Name,
            StudyKeys.Baseline.Name,
            StudyKeys.Proposed.Name,
            StudyKeys.Figures.Name,
            StudyKeys.Audit.Name,
        ];
        WithoutAlgorithms = _reader.Read(File, Root.Without(aboutAlgorithms));
        Diagnostics.ThrowIfAny();

        // From here on the reader's errors only tell that a trial does not read.
        List<Node> fixedEntries = [.. Entries.Where((_, place) => !spaces.Exists(found => found.Place == place))];
        HashSet<string> names = [.. Read(fixedEntries).Select(algorithm => algorithm.Label.Name)];
        foreach ((int place, OpenValues written) in spaces)
        {
            OpenValues space = WithWholeNumbersMarked(written);
            string name = NameFor(space, names);
            names.Add(name);
            Algorithms.Add(new OpenAlgorithm(name, place, space, UntunedEntry(space)));
        }

        Warnings = TryStart([.. Algorithms.SelectMany(ExtremesOf)]).Warnings;
        WithoutAlgorithms = WithoutAlgorithms with
        {
            Problems = WithoutAlgorithms.Problems.ConvertAll(problem => WithFrontSize(problem, fixedEntries)),
        };
    }

    public string File { get; }

    public IReadOnlyList<string> Overrides { get; }

    public MapNode Root { get; }

    /// <summary>The study's algorithms as they are written.</summary>
    public List<Node> Entries { get; }

    public List<OpenAlgorithm> Algorithms { get; } = [];

    /// <summary>The problems and settings, for studies of candidates.</summary>
    public Study WithoutAlgorithms { get; }

    /// <summary>On ends and choices that cannot act.</summary>
    public IReadOnlyList<string> Warnings { get; }

    private Diagnostics Diagnostics => _reader.Diagnostics;

    /// <summary>A new reader for a study file at this path.</summary>
    public StudyReader ReaderFor(string path) => new(Path.GetDirectoryName(path)!, _createLoader);

    public static MapNode Named(MapNode entry, string name) =>
        new MapNode([], entry.At).Add(AlgorithmKeys.Name.Name, YamlWriter.Word(name)).Over(entry.Without(AlgorithmKeys.Name.Name));

    /// <summary>Null if the entry has an error.</summary>
    public AlgorithmSpec? TryRead(MapNode entry) => Read([entry]) is [AlgorithmSpec only] ? only : null;

    private static IEnumerable<double[]> EndsAndChoices(OpenValues space) =>
        from entry in space.Values.Index()
        from share in entry.Item is OpenChoice choice ? choice.Options.Select((_, option) => choice.ShareOf(option)) : [0, 1]
        select space.Probe(entry.Index, share);

    private List<AlgorithmSpec> Read(List<Node> entries) => _reader.ReadAlgorithms(entries, Root[StudyKeys.Presets.Name]);

    private IEnumerable<AlgorithmSpec> ExtremesOf(OpenAlgorithm open) =>
        EndsAndChoices(open.Space).Select(probe => TryRead(open.Space.Fill(probe))).OfType<AlgorithmSpec>();

    /// <summary>The size at which fronts are scored must not follow from the values that are tuned, or the smallest would win.</summary>
    private ProblemSpec WithFrontSize(ProblemSpec problem, List<Node> fixedEntries)
    {
        if (problem.ObjectiveCount == 1)
        {
            return problem;
        }

        var findings = new Diagnostics();
        bool isSizeGiven = problem.Values.Has(ProblemKeys.FrontSize);
        foreach (OpenAlgorithm open in Algorithms)
        {
            int[] sizes = FrontSizes.Of(problem, ExtremesOf(open));
            if (!isSizeGiven && sizes.Distinct().Count() > 1)
            {
                findings.Add(
                    open.Space.Entry.At,
                    $"The open values let this algorithm's front hold {sizes.Min()} to {sizes.Max()} points, and all fronts are scored "
                        + "at one size. Give the study a front-size, and start the range there."
                );
            }
        }

        ProblemSpec sized = FrontSizes.MakeCommon(problem, [.. Algorithms.SelectMany(ExtremesOf), .. Read(fixedEntries)], findings);
        findings.ThrowIfAny();
        return sized;
    }

    /// <summary>What the algorithms say when they start on the first problem.</summary>
    private Diagnostics TryStart(List<AlgorithmSpec> algorithms)
    {
        var findings = new Diagnostics();
        DryStart.Check(WithoutAlgorithms with { Problems = [WithoutAlgorithms.Problems[0]], Algorithms = algorithms }, findings);
        return findings;
    }

    private List<OpenValue> OpenValuesOf(Node node)
    {
        if (node is not MapNode entry)
        {
            return [];
        }

        bool PresetHasAmong(string slot) =>
            entry[AlgorithmKeys.Preset.Name] is ScalarNode preset
            && Read([preset])
                .SelectMany(algorithm => algorithm.Components)
                .Any(component =>
                    component.Type.Kind.Name == slot && component.Type.Parameters.Any(parameter => parameter.Name == "among")
                );

        return new OpenValueReader(new ValueReader(Diagnostics), PresetHasAmong).Read(entry);
    }

    private List<(int Place, OpenValues Space)> FindSpaces()
    {
        List<(int Place, OpenValues Space)> spaces = [];
        foreach ((int place, Node entry) in Entries.Index())
        {
            if (OpenValuesOf(entry) is { Count: > 0 } values)
            {
                spaces.Add((place, new OpenValues((MapNode)entry, values)));
            }
        }

        List<Entry> presets = (Root[StudyKeys.Presets.Name] as MapNode)?.Entries ?? [];
        foreach (OpenValue misplaced in presets.SelectMany(preset => OpenValuesOf(preset.Value)))
        {
            Diagnostics.Add(
                misplaced.Written.At,
                "A preset cannot have an open value. Move it to the entry in algorithms that uses the preset."
            );
        }

        Diagnostics.ThrowIfAny();
        if (spaces.Count == 0)
        {
            throw Diagnostics.Fatal(
                Root.Find(StudyKeys.Algorithms.Name)?.At ?? Root.At,
                "No algorithm has an open value to tune. Write one as in rate: {between: [0.1, 10]} or topology: {among: [star, ring]}."
            );
        }

        return spaces;
    }

    private void CheckEndsAndChoices(OpenValues space)
    {
        foreach (double[] probe in EndsAndChoices(space))
        {
            if (Read([space.Fill(probe)]).Count > 1)
            {
                Diagnostics.Add(
                    space.Entry.At,
                    "An algorithm with open values cannot have a sweep. Write among, or an entry for each value."
                );
            }
        }
    }

    /// <summary>A key that takes no fractions needs no <c>integer: true</c>.</summary>
    private OpenValues WithWholeNumbersMarked(OpenValues space)
    {
        OpenValue Mark(OpenValue value, int index)
        {
            if (value is not OpenNumber { IsWhole: false } number)
            {
                return value;
            }

            OpenValue[] values = [.. space.Values];
            values[index] = number with { Low = number.Low + (Math.Min(1, number.High - number.Low) / 2), IsLogarithmic = false };
            var fractional = new OpenValues(space.Entry, values);
            return number with { IsWhole = TryRead(fractional.Fill(space.Probe(index, 0))) is null };
        }

        return space with
        {
            Values = [.. space.Values.Select(Mark)],
        };
    }

    /// <summary>Its own name or the usual default, unless that depends on the choices or another algorithm has it.</summary>
    private string NameFor(OpenValues space, HashSet<string> taken)
    {
        string?[] names = [.. EndsAndChoices(space).Select(probe => TryRead(space.Fill(probe))?.Label.Name).Distinct()];
        bool isWritten = space.Entry[AlgorithmKeys.Name.Name] is not null;
        if (names is [string only] && (isWritten || !taken.Contains(only)))
        {
            return only;
        }

        return Enumerable.Range(1, taken.Count + 1).Select(n => n == 1 ? "tuned" : $"tuned-{n}").First(name => !taken.Contains(name));
    }

    /// <summary>Drops each open key that has a default. The others take the middle of their range, or their first choice.</summary>
    private MapNode UntunedEntry(OpenValues space)
    {
        double[] plain = [.. space.Values.Select(value => value is OpenChoice ? 0 : 0.5)];
        List<int> leftOut = [];
        for (int index = 0; index < plain.Length; index++)
        {
            if (TryRead(space.Fill(plain, [.. leftOut, index])) is { } shorter && TryStart([shorter]).Count == 0)
            {
                leftOut.Add(index);
            }
        }

        return space.Fill(plain, leftOut);
    }
}
