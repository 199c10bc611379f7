namespace PsoPlug.Analysis.Manuscript;

/// <summary>The room that a journal's page gives to tables and figures. Widths are in points.</summary>
/// <param name="TableLines">The lines at 8 pt that fit on a page, with a caption.</param>
internal sealed record PaperLayout(double ColumnWidth, double TextWidth, int TableLines)
{
    /// <summary>That of IEEEtran. With the option 5p, elsarticle's is a little larger.</summary>
    public static readonly PaperLayout TwoColumns = new(ColumnWidth: 252, TextWidth: 516, TableLines: 56);

    /// <summary>That of elsarticle's preprints at 10 pt, which is the smallest of its pages with one column.</summary>
    public static readonly PaperLayout OneColumn = new(ColumnWidth: 345, TextWidth: 345, TableLines: 40);

    public bool HasTwoColumns => ColumnWidth < TextWidth;
}
