using OxyPlot;

namespace PsoPlug.Analysis.Figures.Plotting;

/// <summary>Small plots in rows, which share their axes' titles and a legend.</summary>
/// <param name="Plot">Makes a panel, given its index and its width.</param>
internal sealed record PanelGrid(int Panels, Func<int, double, PlotModel> Plot, int Columns, string TitleAcross, string TitleUp)
{
    private const double TitleRoom = 20;
    private const double TallestPanel = 190;
    private const double ShortestPanel = 150;
    private const double NarrowestPanel = 145;
    private const int MostAddedRows = 4;

    public IReadOnlyList<Curve> Keyed { get; init; } = [];

    public static int ColumnsFor(int panels) =>
        panels switch
        {
            <= 4 => Math.Max(1, panels),
            5 or 6 or 9 => 3,
            <= 24 => 4,
            _ => 5,
        };

    public Drawing LayOut(double column)
    {
        double width = Columns > 2 ? Chart.TwoColumns(column) : column;
        int columns = ColumnsWithin(width);
        double panelWidth = (width - TitleRoom) / columns;
        double panelHeight = Math.Clamp(Math.Round(0.8 * panelWidth), ShortestPanel, TallestPanel);
        double gridHeight = panelHeight * Math.Ceiling((double)Panels / columns);
        double legendTop = TitleAcross.Length > 0 ? gridHeight + TitleRoom : gridHeight;
        var legend = new Legend(Keyed, width);
        return new Drawing(width, legendTop + legend.Height + 2, canvas =>
        {
            for (int index = 0; index < Panels; index++)
            {
                double left = TitleRoom + (panelWidth * (index % columns));
                double top = panelHeight * (index / columns);
                Chart.Render(Plot(index, panelWidth), canvas, new OxyRect(left, top, panelWidth, panelHeight));
            }

            canvas.Text(new ScreenPoint(TitleRoom / 2, gridHeight / 2), TitleUp, HorizontalAlignment.Center, rotation: -90);
            canvas.Text(new ScreenPoint(width / 2, gridHeight + (TitleRoom / 2)), TitleAcross, HorizontalAlignment.Center);
            legend.Paint(canvas, legendTop);
        });
    }

    /// <summary>A narrow page takes more rows, as far as its height allows.</summary>
    private int ColumnsWithin(double width)
    {
        int fitting = Math.Max(1, (int)((width - TitleRoom) / NarrowestPanel));
        return Math.Min(Columns, Math.Max(fitting, (int)Math.Ceiling((double)Panels / MostAddedRows)));
    }
}
