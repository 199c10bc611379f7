namespace PsoPlug.Analysis.Fronts;

/// <summary>The exact volume that points dominate, by the WFG algorithm of While, Bradstreet and Barone (2012).</summary>
internal static class Hypervolume
{
    /// <summary>Less is better in each objective. A point that is not below the reference in all of them adds nothing.</summary>
    public static double Of(IEnumerable<double[]> points, double[] reference)
    {
        // As distances from the reference, each point is a box with a corner at the origin.
        IEnumerable<double[]> boxes = points.Select(point => point.Select((value, m) => reference[m] - value).ToArray());
        return OfBoxes([.. boxes.Where(box => Array.TrueForAll(box, side => side > 0))], reference.Length);
    }

    /// <summary>From the tallest down, each box adds its height times what its base adds to the bases before it.</summary>
    private static double OfBoxes(List<double[]> boxes, int sides)
    {
        double[][] order = [.. boxes.OrderByDescending(box => box[sides - 1])];
        double volume = 0;
        double widest = 0;
        for (int i = 0; i < order.Length; i++)
        {
            double added = sides == 2 ? Math.Max(0, order[i][0] - widest) : AddedByBase(order[i], order.AsSpan(0, i), sides - 1);
            volume += order[i][sides - 1] * added;
            widest = Math.Max(widest, order[i][0]);
        }

        return volume;
    }

    private static double AddedByBase(double[] box, ReadOnlySpan<double[]> before, int sides)
    {
        List<double[]> overlaps = [];
        Span<double> overlap = stackalloc double[sides];
        foreach (double[] other in before)
        {
            for (int m = 0; m < sides; m++)
            {
                overlap[m] = Math.Min(box[m], other[m]);
            }

            AddUnlessCovered(overlaps, overlap);
        }

        double own = 1;
        for (int m = 0; m < sides; m++)
        {
            own *= box[m];
        }

        return overlaps.Count == 0 ? own : own - OfBoxes(overlaps, sides);
    }

    private static void AddUnlessCovered(List<double[]> boxes, ReadOnlySpan<double> box)
    {
        for (int i = boxes.Count - 1; i >= 0; i--)
        {
            if (Covers(boxes[i], box))
            {
                return;
            }

            if (Covers(box, boxes[i]))
            {
                boxes.RemoveAt(i);
            }
        }

        boxes.Add(box.ToArray());
    }

    private static bool Covers(ReadOnlySpan<double> outer, ReadOnlySpan<double> inner)
    {
        for (int m = 0; m < inner.Length; m++)
        {
            if (outer[m] < inner[m])
            {
                return false;
            }
        }

        return true;
    }
}
