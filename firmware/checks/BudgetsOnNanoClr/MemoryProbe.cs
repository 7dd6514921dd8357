using System;

namespace CuffMonitor.OnNanoClr;

/// <summary>Counts, in heap blocks, what a controller holds and what it allocates while the cuff is inflated.</summary>
internal static class MemoryProbe
{
    private const int ControlObjects = 100;

    public static void Print(Recording recording, Stages stages)
    {
        // The ports stand for flash, which is no part of a device's heap.
        var ports = new ReplayPorts(recording.Calibration());
        int held = HeapGauge.UnheldBlocks() - LeastUnheld(new Replay(recording, ports), recording.Ticks, stages);
        int before = FreeAfter(recording, stages.FirstInflated, 0);
        int after = FreeAfter(recording, stages.Concluding, 0);

        // The gauge must notice objects that are made on purpose, or its zero would mean nothing.
        bool gaugeWorks = before - FreeAfter(recording, stages.FirstInflated, ControlObjects) == ControlObjects;
        Console.WriteLine($"memory {held} {before - after} {(gaugeWorks ? 1 : 0)}");
    }

    private static int LeastUnheld(Replay replay, int lastTick, Stages stages)
    {
        int least = int.MaxValue;
        foreach (int ticks in new[] { stages.FirstVenting, stages.AfterResult, lastTick })
        {
            replay.RunTo(ticks);
            int unheld = HeapGauge.UnheldBlocks();
            least = unheld < least ? unheld : least;
        }

        return least;
    }

    private static int FreeAfter(Recording recording, int ticks, int extraObjects)
    {
        HeapGauge.FreeBlocks();

        // nanoCLR takes call frames from the heap and then reuses them. A whole measurement first makes all that are needed.
        new Replay(recording).RunTo(recording.Ticks);
        new Replay(recording).RunTo(ticks);
        for (int i = 0; i < extraObjects; i++)
        {
            _ = new object();
        }

        return HeapGauge.FreeBlocks();
    }
}
