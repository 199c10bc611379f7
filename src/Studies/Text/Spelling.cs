namespace PsoPlug.Studies.Text;

internal static class Spelling
{
    private static readonly (string American, string British)[] Endings =
    [
        ("ize", "ise"),
        ("ization", "isation"),
        ("izing", "ising"),
        ("neighbor", "neighbour"),
        ("behavior", "behaviour"),
        ("center", "centre"),
    ];

    /// <summary>The bundled keys and names are British. This is tried only for a word that is unknown as it is written.</summary>
    public static string British(string name)
    {
        foreach ((string american, string british) in Endings)
        {
            name = name.Replace(american, british, StringComparison.Ordinal);
        }

        return name;
    }
}
