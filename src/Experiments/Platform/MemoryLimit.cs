using System.Runtime.InteropServices;

namespace PsoPlug.Experiments.Platform;

/// <summary>
/// Under ulimit -v, .NET reserves half of the addresses for its heap, and crashes when those are used up. A limit on the heap that
/// comes first makes it collect in time, and throw when it cannot.
/// </summary>
internal static partial class MemoryLimit
{
    private const int AddressSpace = 9;

    /// <summary>Large arrays take more addresses than memory, so this stays well below half.</summary>
    private const double ShareForHeap = 0.3;

    public static void KeepWithinAddressSpace()
    {
        if (!OperatingSystem.IsLinux() || GetLimit(AddressSpace, out Limit limit) != 0 || limit.Current == ulong.MaxValue)
        {
            return;
        }

        ulong heap = (ulong)(ShareForHeap * limit.Current);
        if (heap < (ulong)GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            AppContext.SetData("GCHeapHardLimit", heap);
            GC.RefreshMemoryLimit();
        }
    }

    [LibraryImport("libc", EntryPoint = "getrlimit")]
    private static partial int GetLimit(int resource, out Limit limit);

    private readonly record struct Limit(ulong Current, ulong Greatest);
}
