namespace PsoPlug.Studies.Components;

/// <summary>What a function's expression stands for, which decides whether it may be a comparison.</summary>
internal enum FormulaRole
{
    /// <summary>A number: an objective, or a mutation's new coordinate.</summary>
    Value,

    /// <summary>Met at 0 or less. It may be written <c>a &lt;= b</c> or <c>a &gt;= b</c>.</summary>
    Constraint,

    /// <summary>Met at 0. It may be written <c>a = b</c> or <c>a == b</c>.</summary>
    Equality,
}

/// <summary>A coordinate that an expression can use by name.</summary>
/// <param name="Name">As the study spells it. The expression writes _ for any letter that a C# name cannot hold.</param>
/// <param name="Choices">If there are any, the coordinate is an index, and the expression sees the word or number that it picks.</param>
internal sealed record FormulaVariable(string Name, IReadOnlyList<string>? Choices = null)
{
    /// <summary>Whether its choices are true and false.</summary>
    public bool CanBeFlag => Choices is { Count: > 0 } && Choices.All(choice => bool.TryParse(choice, out _));

    public string Identifier
    {
        get
        {
            string letters = string.Concat(Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
            return char.IsDigit(letters.FirstOrDefault()) ? "_" + letters : letters;
        }
    }
}

/// <summary>What a problem tells its expressions.</summary>
/// <param name="Variables">One for each coordinate, in order; or none.</param>
internal sealed record FormulaScope(IReadOnlyList<FormulaVariable> Variables, FormulaRole Role = FormulaRole.Value)
{
    public static readonly FormulaScope None = new([]);

    /// <summary>Whether a choice of true and false is seen as such, and not as a word.</summary>
    public bool HasFlags { get; init; }
}
