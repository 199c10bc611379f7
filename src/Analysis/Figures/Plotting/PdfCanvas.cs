using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using PsoPlug.Analysis.Wording;

namespace PsoPlug.Analysis.Figures.Plotting;

/// <summary>Paints a drawing as a vector PDF of one page, with its fonts embedded. It does not clip.</summary>
internal sealed class PdfCanvas : RenderContextBase
{
    /// <summary>The width to lay a figure out at. It makes the usual text 8.1 pt, and the smallest 7.1 pt.</summary>
    public const double ColumnWidth = 370;

    /// <summary>A column of IEEEtran or elsarticle is 252 of TeX's points, which are a little smaller than a PDF's.</summary>
    public const double PointsPerUnit = 250 / ColumnWidth;

    /// <summary>PDFsharp's fonts are shared by the whole process, and are not safe for threads.</summary>
    private static readonly Lock Gate = new();

    private readonly XGraphics _graphics;
    private readonly Dictionary<(double Size, bool IsBold), XFont> _fonts = [];
    private int _clips;

    private PdfCanvas(XGraphics graphics) => _graphics = graphics;

    public override int ClipCount => _clips;

    public static byte[] Paint(Drawing drawing, string title)
    {
        lock (Gate)
        {
            GlobalFontSettings.FontResolver ??= new InterFonts();
            using var document = new PdfDocument();
            document.Info.Title = Display.Line(title, 300);
            document.Info.Creator = "PsoPlug";
            document.Options.CompressContentStreams = false;
            document.Options.NoCompression = true;
            PdfPage page = document.AddPage();
            page.Width = XUnit.FromPoint(drawing.Width * PointsPerUnit);
            page.Height = XUnit.FromPoint(drawing.Height * PointsPerUnit);
            using (var graphics = XGraphics.FromPdfPage(page))
            {
                graphics.ScaleTransform(PointsPerUnit);
                drawing.Paint(new PdfCanvas(graphics));
            }

            using var bytes = new MemoryStream();
            document.Save(bytes);
            return PdfPacker.Pack(bytes.ToArray());
        }
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && PenFor(stroke, thickness, dashArray) is { } pen)
        {
            _graphics.DrawLines(pen, Corners(points));
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        XPen? pen = PenFor(stroke, thickness, dashArray);
        XBrush? brush = BrushFor(fill);
        if (points.Count > 1 && (pen is not null || brush is not null))
        {
            _graphics.DrawPolygon(pen, brush, Corners(points), XFillMode.Winding);
        }
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        XPen? pen = PenFor(stroke, thickness, null);
        XBrush? brush = BrushFor(fill);
        if (pen is not null || brush is not null)
        {
            _graphics.DrawEllipse(pen, brush, rect.Left, rect.Top, rect.Width, rect.Height);
        }
    }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string? fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        if (string.IsNullOrEmpty(text) || BrushFor(fill) is not { } brush)
        {
            return;
        }

        double width = MeasureText(text, fontFamily, fontSize, fontWeight).Width;
        double left = horizontalAlignment switch
        {
            HorizontalAlignment.Center => p.X - (width / 2),
            HorizontalAlignment.Right => p.X - width,
            _ => p.X,
        };
        double baseline = p.Y + Lettering.BaselineOffset(verticalAlignment, fontSize);
        XGraphicsState upright = _graphics.Save();
        if (rotation != 0)
        {
            _graphics.RotateAtTransform(rotation, new XPoint(p.X, p.Y));
        }

        _graphics.DrawString(Lettering.Unguard(text), FontFor(fontSize, fontWeight), brush, left, baseline);
        _graphics.Restore(upright);
    }

    public override OxySize MeasureText(string? text, string? fontFamily, double fontSize, double fontWeight)
    {
        if (string.IsNullOrEmpty(text))
        {
            return OxySize.Empty;
        }

        return new OxySize(_graphics.MeasureString(Lettering.Unguard(text), FontFor(fontSize, fontWeight)).Width, 1.2 * fontSize);
    }

    public override void PushClip(OxyRect clippingRectangle) => _clips++;

    public override void PopClip() => _clips--;

    private static XPoint[] Corners(IList<ScreenPoint> points) =>
        [.. Polyline.Simplify(points).Select(point => new XPoint(Math.Round(point.X, 2), Math.Round(point.Y, 2)))];

    private static XColor Convert(OxyColor colour) => XColor.FromArgb(colour.A, colour.R, colour.G, colour.B);

    private static XSolidBrush? BrushFor(OxyColor colour) => colour.IsInvisible() ? null : new XSolidBrush(Convert(colour));

    private static XPen? PenFor(OxyColor colour, double thickness, double[]? dashes)
    {
        if (colour.IsInvisible() || thickness <= 0)
        {
            return null;
        }

        var pen = new XPen(Convert(colour), thickness) { LineJoin = XLineJoin.Round };
        if (dashes is { Length: > 0 })
        {
            pen.DashPattern = dashes;
        }

        return pen;
    }

    private XFont FontFor(double size, double weight)
    {
        bool isBold = weight > FontWeights.Normal;
        if (!_fonts.TryGetValue((size, isBold), out XFont? font))
        {
            XFontStyleEx style = isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
            font = new XFont(InterFonts.Family, size, style, new XPdfFontOptions(PdfFontEncoding.Unicode));
            _fonts[(size, isBold)] = font;
        }

        return font;
    }
}
