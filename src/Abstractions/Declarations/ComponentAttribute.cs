namespace PsoPlug;

/// <summary>Gives a component the name that study files use. Its kind follows from the interface it implements.</summary>
/// <param name="name">Lower case with hyphens, unique within the kind.</param>
/// <param name="summary">One line for the catalogue.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ComponentAttribute(string name, string summary = "") : Attribute
{
    /// <summary>The name in study files.</summary>
    public string Name { get; } = name;

    /// <summary>One line for the catalogue.</summary>
    public string Summary { get; } = summary;

    /// <summary>Where the method was published.</summary>
    public string? Citation { get; set; }

    /// <summary>What the source leaves open, and the reading chosen.</summary>
    public string? Inferred { get; set; }

    /// <summary>A function's only or usual dimension, so that a study need not give it.</summary>
    public int Dimension { get; set; }

    /// <summary>For a function of bits, so that a study need not say <c>binary: true</c>.</summary>
    public bool Binary { get; set; }

    /// <summary>For a function of which more is better, so that a study need not say <c>goal: maximize</c>.</summary>
    public bool Maximize { get; set; }

    /// <summary>
    /// Raised when a bundled component's results change, so that stored runs are made again.
    /// Scripts and outside plugins are known by their content, and need none.
    /// </summary>
    public int Revision { get; set; } = 1;
}
