using System.Runtime.InteropServices;

namespace PsoPlug.Experiments.Platform;

/// <summary>Chooses SQLite's native library. The bundled one needs glibc 2.34, so an older Linux uses the system's.</summary>
internal static class SqliteLibrary
{
    private const string Bundled = "e_sqlite3";
    private const string OfTheSystem = "libsqlite3.so.0";

    // That of RHEL 8, the oldest Linux that .NET supports. The store's SQL uses nothing newer.
    private const int OldestVersion = 3_026_000;

    private static readonly Lazy<string?> Fault = new(Choose);

    /// <summary>Call it before each connection; only the first call does any work. Returns why there is no library, or null.</summary>
    public static string? Load() => Fault.Value;

    private static string? Choose()
    {
        System.Reflection.Assembly provider = typeof(SQLitePCL.SQLite3Provider_e_sqlite3).Assembly;
        if (NativeLibrary.TryLoad(Bundled, provider, searchPath: null, out _))
        {
            return null;
        }

        if (!OperatingSystem.IsLinux())
        {
            return $"The SQLite library in {Installation.Folder} cannot be loaded. Install psoplug again.";
        }

        if (!NativeLibrary.TryLoad(OfTheSystem, out nint system) || VersionOf(system) < OldestVersion)
        {
            return $"The bundled SQLite library cannot be loaded (it needs glibc 2.34), and the system has no {OfTheSystem} of version "
                + "3.26 or later. Install the package sqlite-libs or libsqlite3-0, or put a folder with that library on LD_LIBRARY_PATH.";
        }

        NativeLibrary.SetDllImportResolver(provider, (name, _, _) => name == Bundled ? system : 0);
        return null;
    }

    private static unsafe int VersionOf(nint library)
    {
        var versionNumber = (delegate* unmanaged<int>)NativeLibrary.GetExport(library, "sqlite3_libversion_number");
        return versionNumber();
    }
}
