using PsoPlug.Analysis.Figures.Plotting;
using PsoPlug.Analysis.Files;

namespace PsoPlug.Analysis.Manuscript;

/// <summary>A figure that was saved as a PDF.</summary>
/// <param name="Path">Relative to the folder's parent, with a slash on every system.</param>
internal sealed record SavedFigure(string Path, string Caption, bool SpansTwoColumns);

/// <summary>Saves figures as PDF files at the width of a column, or of two.</summary>
internal sealed class PdfFolder(string folder, PaperLayout paper)
{
    /// <summary>Two of these, with the gap between them, fill a page of one column.</summary>
    private const double HalfColumn = 244;

    public SavedFigure Save(Figure figure)
    {
        Drawing drawing = figure.LayOut(PdfCanvas.ColumnWidth);
        bool isWide = drawing.Width > PdfCanvas.ColumnWidth;
        if (isWide && !paper.HasTwoColumns)
        {
            drawing = figure.LayOut(HalfColumn);
        }

        string file = figure.Name + ".pdf";
        AtomicFile.WriteBytes(Path.Combine(folder, file), stream => stream.Write(PdfCanvas.Paint(drawing, figure.Title)));
        return new SavedFigure($"{Path.GetFileName(folder)}/{file}", figure.Caption, isWide && paper.HasTwoColumns);
    }
}
