using System;
using CuffMonitor.Board.Simulated;

namespace nanoFramework.Runtime.Native;

internal static class Rtc
{
    public static bool SetSystemTime(DateTime time)
    {
        Chip.Current.SetClock(time);
        return true;
    }

    /// <summary>Not in the real library: the board tests put it in the place of DateTime.UtcNow.</summary>
    public static DateTime SystemTime() => Chip.Current.ReadClock();
}

internal static class GC
{
    public static uint Run(bool compactHeap)
    {
        Chip.Current.CollectGarbage();
        return compactHeap ? throw new NotSupportedException("What compacting costs is not modelled.") : 0u;
    }
}
