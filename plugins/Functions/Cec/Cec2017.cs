namespace PsoPlug.Functions;

/// <summary>The functions of the CEC 2017 competition on bound-constrained optimisation. They need <c>psoplug data cec2017</c>.</summary>
[Component(
    "cec2017",
    "One of the CEC 2017 functions, in ±100 and 10, 30, 50 or 100 dimensions; the minimum is 100·id. It needs 'psoplug data cec2017'.",
    Citation = Citations.Cec2017,
    Inferred = "Where the organisers' code and report differ, the code is followed, as the competition's results were made with it. "
        + "There are two numberings. The id is that of the code, the data and the entrants' files: 1 and 3 to 30, as F2 was withdrawn. "
        + "The revised report and CEC 2024 count 1 to 29, so their Fn is id n + 1 from n = 2 on, and its minimum is 100 lower. "
        + "F2 is numerically unstable; its exponents are 1 to D, of the real absolute value. "
        + "F3 and F11 weight Zakharov's sum by the index. "
        + "F5 is scaled by 0.0512. "
        + "F6 is Schaffer's F7, neither rotated nor scaled, where the report names the expanded F6. "
        + "F7 is scaled by 0.1, has no conditioning, and rotates only its cosines. "
        + "F8 is plain rotated Rastrigin, as the code's rounding has no effect. "
        + "F9 is not scaled, and its minimiser is not the shift. "
        + "F10 is rotated, and Schwefel's constant is 418.9828872724338. "
        + "F11 to F20 rotate with one matrix and then shuffle, and each kernel keeps its own scale and offset. "
        + "F13 takes Lunacek's signs from the first coordinates of the unshuffled shift. "
        + "In F14 and F20 Schaffer's F7 reads the first coordinates instead of its own part, so a fifth of the rotated coordinates "
        + "have no effect. "
        + "F20 starts with HGBat, where the report has HappyCat. "
        + "F21 to F30 have matrices with condition numbers of up to 244. "
        + "F26 has λ = 5e-4, 1, 10, 1, 10. "
        + "F29 and F30 have each other's titles in the report."
)]
public sealed class Cec2017 : IFunction
{
    private static readonly CecSuite Suite = new("cec2017", [10, 30, 50, 100], Cec2017Definitions.Of);

    private IFunction _function = null!;

    [Parameter(
        "Which function, by the code's numbers: 1 to 3 unimodal (2 was withdrawn), 4 to 10 multimodal, 11 to 20 hybrids, "
            + "21 to 30 compositions.",
        Min = 1,
        Max = 30,
        Required = true,
        Constant = true
    )]
    public int Id { get; set; }

    /// <inheritdoc/>
    public FunctionInfo Prepare(FunctionContext context)
    {
        CecLandscape landscape = Suite.Landscape(Id, context.Dimension);
        _function = landscape.CreateFunction();
        return landscape.Info;
    }

    /// <inheritdoc/>
    [MethodImpl(Optimised)]
    public double Evaluate(ReadOnlySpan<double> x) => _function.Evaluate(x);
}
