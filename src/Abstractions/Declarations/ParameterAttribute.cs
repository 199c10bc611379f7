namespace PsoPlug;

/// <summary>
/// Makes a public property a key in study files: <c>StepSize</c> is <c>step-size</c>, and its initial value is the default.
/// The type is double, int, bool, string or an enum, nullable or not, or an array of these or of such arrays. It may also be
/// a kind of component, such as <see cref="IMutation"/>, a class with parameters of its own, or an array of either.
/// </summary>
/// <param name="summary">One line for the catalogue.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParameterAttribute(string summary = "") : Attribute
{
    /// <summary>One line for the catalogue.</summary>
    public string Summary { get; } = summary;

    /// <summary>The smallest value allowed.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The largest value allowed.</summary>
    public double Max { get; set; } = double.PositiveInfinity;

    /// <summary>Whether a study must give the value.</summary>
    public bool Required { get; set; }

    /// <summary>
    /// A study may put a number on a schedule, which sets the property before every iteration.
    /// Set this to refuse schedules if the component reads the value only once.
    /// </summary>
    public bool Constant { get; set; }
}
