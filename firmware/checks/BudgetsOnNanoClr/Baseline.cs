using System;

namespace CuffMonitor.OnNanoClr;

/// <summary>
/// A program that only weighs the heap. nanoCLR links assemblies and runs their static constructors before Main, so that part of
/// the firmware's cost shows as the difference between a run with its assemblies and a run without.
/// </summary>
internal static class Baseline
{
    public static void Main() => Console.WriteLine($"baseline {HeapGauge.BytesPerBlock()} {HeapGauge.UnheldBlocks()}");
}
