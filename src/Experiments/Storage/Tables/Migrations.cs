using PsoPlug.Experiments.Storage.Sql;

namespace PsoPlug.Experiments.Storage.Tables;

/// <summary>The store's format, and the way to it from each older one.</summary>
internal static class Migrations
{
    public const int CurrentFormat = 3;

    /// <summary>By the format that they lead to: the changes to stored data. New tables and columns need no step.</summary>
    private static readonly Dictionary<int, Action<Database>> Steps = new() { [2] = Format2.Convert };

    public static Table[] AllTables => [.. ManifestColumns.All, RunTable.Definition];

    public static int FormatOf(Database database) => (int)(long)database.Scalar("PRAGMA user_version")!;

    /// <summary>In one transaction, so that a kill at any moment leaves the old format or the new.</summary>
    public static void Apply(Database database)
    {
        if (FormatOf(database) < CurrentFormat)
        {
            database.Transact(() => ApplyWithinTransaction(database));
        }
    }

    public static void ApplyWithinTransaction(Database database)
    {
        foreach (Table table in AllTables)
        {
            table.Complete(database);
        }

        for (int format = FormatOf(database) + 1; format <= CurrentFormat; format++)
        {
            Steps.GetValueOrDefault(format)?.Invoke(database);
        }

        database.ExecuteAll($"PRAGMA user_version = {CurrentFormat}");
    }
}
