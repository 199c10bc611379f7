using System.Text.RegularExpressions;
using PsoPlug.Experiments.Storage.Sql;
using PsoPlug.Studies;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>From format 1, in which <c>animate</c> was part of a problem's key, and the function was known by that key alone.</summary>
internal static partial class Format2
{
    public static void Convert(Database database)
    {
        foreach (object?[] row in database.Query("SELECT id, text FROM settings").ToList())
        {
            string key = (string)row[1]!;
            if (Animate().IsMatch(key))
            {
                MoveToPlainKey(database, (long)row[0]!, Animate().Replace(key, ""));
            }
        }

        foreach (object?[] row in database.Query("SELECT place, text FROM problems JOIN settings ON id = settings").ToList())
        {
            FillInFromKey(database, (long)row[0]!, (string)row[1]!);
        }
    }

    /// <summary>
    /// Where a run is stored under both keys, the two are the same but for the film. The animated one is kept, unless it failed
    /// or the tables show only the other.
    /// </summary>
    private static void MoveToPlainKey(Database database, long animated, string plainKey)
    {
        long plain = ManifestTables.Intern(database, plainKey);
        bool IsShown(long id) => database.Scalar("SELECT 1 FROM problems WHERE settings = ?", id) is not null;

        if (IsShown(animated) || !IsShown(plain))
        {
            database.Execute("UPDATE OR REPLACE runs SET problem = ? WHERE problem = ? AND failure IS NULL", plain, animated);
        }

        database.Execute("UPDATE OR IGNORE runs SET problem = ? WHERE problem = ?", plain, animated);
        database.Execute("DELETE FROM runs WHERE problem = ?", animated);
        database.Execute("UPDATE problems SET settings = ?, animate = 1 WHERE settings = ?", plain, animated);
        database.Execute("DELETE FROM settings WHERE id = ?", animated);
    }

    private static void FillInFromKey(Database database, long place, string key)
    {
        Match function = BundledFunction().Match(key);
        Match budget = Evaluations().Match(key);
        database.Execute(
            "UPDATE problems SET function = ?, function_id = ?, evaluations = ? WHERE place = ?",
            function.Success ? function.Groups["name"].Value : null,
            function.Groups["id"].Success ? long.Parse(function.Groups["id"].Value, null) : null,
            budget.Success ? long.Parse(budget.Groups["count"].Value, null) : null,
            place
        );
    }

    /// <summary>Only numbers follow it, so the same words in an expression's quoted text do not match.</summary>
    [GeneratedRegex("""(, animate: true)(?=, seed: [^"]*$)""")]
    private static partial Regex Animate();

    [GeneratedRegex("""^\{function: (\{use: )?"(?<name>[a-z0-9.-]+)@r\d+"(, id: (?<id>\d+))?""")]
    private static partial Regex BundledFunction();

    [GeneratedRegex(""", budget: \{evaluations: (?<count>\d+)[^"]*$""")]
    private static partial Regex Evaluations();
}
