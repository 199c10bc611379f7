using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>Any text as LaTeX that prints it, with the default fonts and no package.</summary>
internal static partial class LatexText
{
    /// <summary>The letters beyond ASCII that LaTeX's default fonts can set.</summary>
    private const string Accented = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĖėĚěŁłŃńŇňŐőŘřŚśŠšŪūŮůŰűŹźŻżŽž";

    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψω";

    private static readonly string[] GreekNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega".Split(' ');

    public static string Escape(string text) =>
        string.Concat(Display.Line(text, 2000).EnumerateRunes().Select(Escape)).Replace("--", "-{}-{}", StringComparison.Ordinal);

    /// <summary>As <see cref="Escape(string)"/>, but a line can also break within a long word.</summary>
    public static string Breakable(string text) =>
        string.Join(@"\allowbreak{}", LongWord().Replace(Display.Line(text, 2000), "$0\n").Split('\n').Select(Escape));

    /// <summary>The parts of a <see cref="Breakable"/> text that must stay on one line.</summary>
    public static string[] Pieces(string text) => LongWord().Replace(text, "$0 ").Replace("-", "- ", StringComparison.Ordinal).Split(' ');

    [GeneratedRegex(@"[^ -]{16}(?=[^ \uDC00-\uDFFF-][^ -]{3})|[^\u0000-\u22FF\uD800-\uDBFF]")]
    private static partial Regex LongWord();

    private static string Escape(Rune rune) =>
        rune.Value switch
        {
            '#' or '$' or '%' or '&' or '_' => "\\" + rune,

            // The typewriter font has these, and needs no other encoding or symbol font.
            '\\' or '{' or '}' or '~' or '^' or '"' => $"\\texttt{{\\char{rune.Value}}}",
            '<' or '>' or '|' => $"${rune}$",

            // After a line break these would be read as its options, and the backtick joins ligatures.
            '[' or ']' or '*' or '`' => $"{{{rune}}}",
            '±' => @"$\pm$",
            '−' => "$-$",
            '≈' => @"$\approx$",
            '≤' => @"$\le$",
            '≥' => @"$\ge$",
            '×' => @"$\times$",
            '÷' => @"$\div$",
            '·' => @"$\cdot$",
            '²' => "$^2$",
            '½' => "1/2",
            '‡' => @"$^\ddagger$",
            '∞' => @"$\infty$",
            '†' => @"$^\dagger$",
            '…' => @"\dots{}",
            '–' => @"\textendash{}",
            < 128 => rune.ToString(),
            <= char.MaxValue when Accented.Contains((char)rune.Value) => rune.ToString(),
            <= char.MaxValue when GreekLetters.Contains((char)rune.Value) => $"$\\{GreekNames[GreekLetters.IndexOf((char)rune.Value)]}$",
            _ => string.Create(CultureInfo.InvariantCulture, $"(U+{rune.Value:X4})"),
        };
}
