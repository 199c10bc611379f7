using OxyPlot;
using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Model;
using PsoPlug.Studies.Entries;

namespace PsoPlug.Analysis.Figures;

/// <summary>The algorithms that get a line of their own, each with the same pen and label in every figure.</summary>
internal sealed class AlgorithmStyles
{
    /// <summary>Up to this many algorithms are all drawn. Of more, only a few are, for a clearer figure.</summary>
    private const int MostLines = 13;

    private const int FewLines = 7;

    private readonly Dictionary<int, Pen> _pens = [];
    private readonly string[] _labels;

    public AlgorithmStyles(StudyComparison study)
    {
        int count = study.Results.Algorithms.Count;
        if (study.Results.Figures.Lines is { } chosen)
        {
            Algorithms = [.. chosen.Distinct().Take(Pen.DistinctPens)];
            Note = Algorithms.Length < chosen.Distinct().Count() ? $" Shows the first {Algorithms.Length} of the chosen lines." : "";
        }
        else
        {
            Algorithms = [.. study.Leaders(count <= MostLines ? MostLines : FewLines).Order()];
            Note = Algorithms.Length < count ? $" Shows the baseline and {FewLines - 1} of the best other algorithms." : "";
        }

        foreach ((int number, int algorithm) in Algorithms.Where(a => a != study.Baseline).Index())
        {
            _pens[algorithm] = Pen.Numbered(number);
        }

        _pens[study.Baseline] = Pen.Baseline;
        string[] brief = [.. Enumerable.Range(0, count).Select(a => Brief(study, a))];
        _labels = brief.Distinct().Count() == count ? brief : [.. Enumerable.Range(0, count).Select(study.MarkedLabel)];
    }

    public int[] Algorithms { get; }

    /// <summary>For captions: who is left out, if anyone.</summary>
    public string Note { get; }

    /// <summary>A value such as cauchy explains itself; a number or a switch needs its name.</summary>
    public static string Brief(SweptValue swept)
    {
        bool isWord = swept.Value.Length > 0 && char.IsLetter(swept.Value[0]) && swept.Value is not ("true" or "false" or "none");
        return isWord ? swept.Value : $"{swept.Name}={swept.Value}";
    }

    /// <summary>Only for the baseline and the <see cref="Algorithms"/>.</summary>
    public Pen PenOf(int algorithm) => _pens[algorithm];

    public OxyColor ColourOf(int algorithm) => _pens.GetValueOrDefault(algorithm)?.Colour ?? Pen.Grey;

    public string LabelOf(int algorithm) => _labels[algorithm];

    private static string Brief(StudyComparison study, int algorithm)
    {
        AlgorithmInfo info = study.Results.Algorithms[algorithm];
        return study.IsImported(algorithm) ? study.MarkedLabel(algorithm) : string.Join(' ', info.Sweeps.Select(Brief).Prepend(info.Name));
    }
}
