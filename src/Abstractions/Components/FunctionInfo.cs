namespace PsoPlug;

/// <summary>What is known about one instance of a function. In each list, a single number stands for all coordinates.</summary>
public sealed class FunctionInfo
{
    /// <summary>The lower corner of the usual box. Without a box, a study must give bounds.</summary>
    public IReadOnlyList<double>? Lower { get; init; }

    /// <summary>The upper corner of the usual box.</summary>
    public IReadOnlyList<double>? Upper { get; init; }

    /// <summary>The smallest value in the box; for an <see cref="IConstrainedFunction"/>, the best feasible value known.</summary>
    public double? Minimum { get; init; }

    /// <summary>The largest feasible value in the box, for a function that is to be maximised.</summary>
    public double? Maximum { get; init; }

    /// <summary>A point that has the smallest value, or with several objectives a point of the true front.</summary>
    public IReadOnlyList<double>? Minimiser { get; init; }

    /// <summary>For several objectives: points that are spread over the true front, each with the value of every objective.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Front { get; init; }

    /// <summary>For several objectives: how many of the first coordinates say where on the front a point is. A shift leaves them alone.</summary>
    public int FrontCoordinates { get; init; }

    /// <summary>The coordinates, from 0, that are rounded to whole numbers before each evaluation.</summary>
    public IReadOnlyList<int> Integers { get; init; } = [];

    /// <summary>
    /// Whether the function is defined outside its box too, and nowhere below <see cref="Minimum"/>. Otherwise a shifted
    /// or rotated problem evaluates it at the nearest point of the box, and adds the squared distance to that point.
    /// </summary>
    public bool HoldsOutsideBox { get; init; }
}
