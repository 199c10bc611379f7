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
    public static string British(string name) =>
        string.Join('-', name.Split('-').Select(word => word is "size" or "sizes" ? word : BritishWord(word)));

    private static string BritishWord(string word)
    {
        foreach ((string american, string british) in Endings)
        {
            word = word.Replace(american, british, StringComparison.Ordinal);
        }

        return word;
    }
}
