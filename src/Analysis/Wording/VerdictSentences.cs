using PsoPlug.Analysis.Comparison;
using PsoPlug.Analysis.Statistics;
using static PsoPlug.Analysis.Wording.Display;

namespace PsoPlug.Analysis.Wording;

/// <summary>One verdict in words: the answer and its size first, then what qualifies it.</summary>
/// <param name="entry">It has a verdict.</param>
internal sealed class VerdictSentences(StudyComparison study, RankingEntry entry)
{
    /// <summary>With five blocks or fewer, the signed-rank test cannot reach 5%.</summary>
    private const int FewestBlocks = 6;

    private readonly Verdict _verdict = entry.Verdict!;

    private string Subject => Name(study.MarkedLabel(_verdict.Subject));

    private string Rival => Name(study.MarkedLabel(_verdict.Rival));

    public static string Word(VerdictWord word) => word.ToString().ToLowerInvariant();

    public static string Interval(Chance chance) => $"{Fixed(chance.Low)} to {Fixed(chance.High)}";

    public string Answer()
    {
        string answer = _verdict.Word switch
        {
            VerdictWord.Equal => $"{Subject} is equal to {Rival}",
            VerdictWord.Undecided => $"{Subject} against {Rival} is undecided",
            VerdictWord word => $"{Subject} is {Word(word)} than {Rival}",
        };
        string chance = $"the chance of a better run is {Fixed(_verdict.Chance.Value)} (95% interval {Interval(_verdict.Chance)})";
        string runs = _verdict.RunsToDecide is double needed ? $" A new study of about {Whole(needed)} runs would decide." : "";
        return $"{answer}: {chance}{OnSize()}.{runs}";
    }

    /// <summary>Null if there is nothing to add.</summary>
    public string? Qualifications()
    {
        string?[] possible = [OnProblems(), OnContraryRatio(), OnOtherProblems(), OnEarly(), OnUnchecked(), OnBias()];
        string[] sentences = [.. possible.OfType<string>()];
        return sentences.Length == 0 ? null : string.Join(' ', sentences);
    }

    /// <summary>Writes numbers with the fewest digits in which these two differ.</summary>
    private static Func<double, string> TellingApart(double first, double second)
    {
        string format = Enumerable.Range(4, 14).Select(digits => $"G{digits}").First(each => Format(first, each) != Format(second, each));
        return value => Format(value, format).Replace("E", "e");
    }

    private string OnSize()
    {
        if (_verdict.Ratio is not { } ratio)
        {
            return study.Problems is [ProblemComparison only] ? OnMedians(only) : "";
        }

        string where = ratio.Problems < entry.Tally!.Total ? $" on the {Count(ratio.Problems, "problem")} with a ratio" : "";
        double change = ratio.Value - 1;
        if (Math.Abs(change) >= ErrorRatio.NegligibleShare)
        {
            return $", and its typical error is {Format(ratio.Value, "G3").Replace("E", "e")} times as large{where}";
        }

        return change == 0
            ? $", and its typical error is the same{where}"
            : $", and its typical error is {(change < 0 ? "smaller" : "larger")} by a share of {Number(Math.Abs(change))}{where}";
    }

    private string OnMedians(ProblemComparison problem)
    {
        double own = problem.Reported(_verdict.Subject).Median;
        double other = problem.Reported(_verdict.Rival).Median;
        if (
            double.IsNaN(own)
            || double.IsNaN(other)
            || !problem.Cells[_verdict.Subject].IsComplete
            || !problem.Cells[_verdict.Rival].IsComplete
        )
        {
            return "";
        }

        Func<double, string> write = Number(own) == Number(other) && own != other ? TellingApart(own, other) : value => Number(value);
        return $", and its median {problem.ReportedMeasure} is {write(own)} against {write(other)}";
    }

    private string? OnContraryRatio()
    {
        bool isContrary = _verdict.Word switch
        {
            VerdictWord.Better => _verdict.Ratio?.Value > 1 + ErrorRatio.NegligibleShare,
            VerdictWord.Worse => _verdict.Ratio?.Value < 1 - ErrorRatio.NegligibleShare,
            _ => false,
        };
        return isContrary ? "The ratio points the other way, as it weighs how large each difference is, and the chance how frequent." : null;
    }

    /// <summary>Every problem that goes the other way is named. Without a way, only those that stand out among so many tests are.</summary>
    private string? OnProblems()
    {
        if (entry.Tally is not { Total: > 1 } tally || _verdict.Ratio is { IsNegligible: true })
        {
            return null;
        }

        bool IsNamed(Contrast test) =>
            _verdict.Word switch
            {
                VerdictWord.Better => test.Mark == Mark.Loss,
                VerdictWord.Worse => test.Mark == Mark.Win,
                _ => test.Mark != Mark.Tie && test.AdjustedP * tally.Total < Contrast.Level,
            };

        IEnumerable<string> named =
            from problem in study.Problems
            let test = problem.Contrasts[entry.Algorithm]
            where test is not null && IsNamed(test)
            group problem.Info.Label by test.Mark into side
            orderby side.Key
            select $" It is {(side.Key == Mark.Win ? "better" : "worse")} on {List(side)}.";
        string rest = _verdict is { Word: VerdictWord.Undecided, ChanceOfTheRest: double chance }
            ? $" The balance turns on one problem: without it the chance is {Fixed(chance)}."
            : "";
        return $"It wins {tally.Wins}, ties {tally.Ties} and loses {tally.Losses} of {Count(tally.Total, "problem")}.{string.Concat(named)}{rest}";
    }

    private string? OnOtherProblems()
    {
        if (_verdict.Word is not (VerdictWord.Better or VerdictWord.Worse) || entry.SignedRank is not { } test)
        {
            return null;
        }

        if (study.Blocks.Length < FewestBlocks)
        {
            return "It takes six or more independent problems to tell whether that carries over to others.";
        }

        bool agrees = test.Mark == (_verdict.Word == VerdictWord.Better ? Mark.Win : Mark.Loss);
        return $"That is {(agrees ? "likely" : "not shown")} to carry over to other problems like these (signed-rank test, {PInText(test.AdjustedP)}).";
    }

    private string? OnEarly() =>
        _verdict.Early is { Word: VerdictWord.Better or VerdictWord.Worse } early
        && early.Word != _verdict.Word
        && _verdict.Ratio is not { IsNegligible: true, Value: not 1 }
            ? $"At a tenth of the budget it is {Word(early.Word)} (chance {Fixed(early.Chance.Value)})."
            : null;

    private string? OnUnchecked()
    {
        string? preset = study.Results.Algorithms[_verdict.Rival].UncheckedPreset
            ?? study.Results.Algorithms[_verdict.Subject].UncheckedPreset;
        return preset is null
            ? null
            : $"The preset {preset} was never checked against its source, and may be weaker than the published method.";
    }

    private string? OnBias() => study.IsBiased(_verdict.Subject) ? $"The audit flags {Subject}." : null;
}
