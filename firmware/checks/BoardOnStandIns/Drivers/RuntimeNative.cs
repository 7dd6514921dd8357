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
}
