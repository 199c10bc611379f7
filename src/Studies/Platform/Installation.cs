using System.Reflection;
using System.Runtime.InteropServices;

namespace PsoPlug.Studies.Platform;

/// <summary>Where the tool and its bundled files are. Nothing is ever written there.</summary>
internal static class Installation
{
    public static string Folder { get; } = Path.GetDirectoryName(typeof(Installation).Assembly.Location) + Path.DirectorySeparatorChar;

    public static string Version =>
        typeof(Installation).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>The program and first arguments that start this tool again.</summary>
    public static string[] Command =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, PathOf("psoplug.dll")]
            : [Environment.ProcessPath!];

    /// <summary>Whether it carries its own .NET, as the archives do.</summary>
    public static bool IsSelfContained => RuntimeEnvironment.GetRuntimeDirectory() == Folder;

    public static string CacheFolder
    {
        get
        {
            string? chosen = Environment.GetEnvironmentVariable("PSOPLUG_CACHE");
            return string.IsNullOrEmpty(chosen) ? Path.Combine(UserCacheFolder(), "psoplug") : chosen;
        }
    }

    public static string PathOf(string relativePath) => Path.Combine(Folder, relativePath);

    private static string UserCacheFolder()
    {
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } cache)
        {
            return cache;
        }

        if (OperatingSystem.IsWindows())
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
        return Path.Combine(home, ".cache");
    }
}
