namespace CuffMonitor.Board;

/// <summary>
/// Keeps the garbage collector's pauses short. The drivers allocate in every tick, and left alone the collector waits until the heap
/// is full. Sweeping all of the PSRAM then takes longer than the heartbeat may pause.
/// </summary>
internal sealed class Collector
{
    private const int EveryUs = 1_000_000;

    private int lastUs;

    /// <returns>Whether it has run.</returns>
    public bool RunIfDue(int timeUs)
    {
        if (timeUs - lastUs is >= 0 and < EveryUs)
        {
            return false;
        }

        lastUs = timeUs;
        _ = nanoFramework.Runtime.Native.GC.Run(compactHeap: false);
        return true;
    }
}
