using System;

namespace CuffMonitor.OnNanoClr;

/// <summary>
/// Weighs nanoCLR's heap with the core library alone, which has no counter for it. nanoCLR collects only when the heap is
/// full, so the free space is as many plain objects as can be made before a weakly held one disappears.
/// </summary>
internal static class HeapGauge
{
    private const int CalibrationBytes = 60_000;

    private static readonly WeakReference Canary = new(null);

    /// <summary>The blocks that are free now. Garbage counts as used; it has been collected when this returns.</summary>
    public static int FreeBlocks()
    {
        Canary.Target = new object();
        int blocks = 0;
        while (Canary.IsAlive)
        {
            _ = new object();
            blocks++;
        }

        return blocks;
    }

    /// <summary>The blocks that nothing live holds.</summary>
    public static int UnheldBlocks()
    {
        FreeBlocks();
        return FreeBlocks();
    }

    /// <summary>Every field takes one block: 12 bytes on an ESP32, more on a 64-bit host.</summary>
    public static int BytesPerBlock()
    {
        int before = UnheldBlocks();
        byte[] known = new byte[CalibrationBytes];
        int blocks = before - UnheldBlocks();
        return (known.Length + (blocks / 2)) / blocks;
    }
}
