namespace PsoPlug.Studies.Entries;

/// <summary>One value of a sweep. The name is unique to its place in the study, and heads a column of runs.csv.</summary>
internal sealed record SweptValue(string Name, string Value);
