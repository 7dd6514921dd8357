using System;
using CuffMonitor.Dsp;

namespace CuffMonitor.OnNanoClr;

/// <summary>
/// Times in units of 100 ns. The FFTs and the ticks are the least of several interleaved rounds, which leaves out a busy host's
/// pauses. The result is printed for every round, beside a textbook FFT from the same moment.
/// </summary>
internal sealed class SpeedProbe
{
    private const int FewestRounds = 15;
    private const int TicksPerLine = 32;

    /// <summary>A busy spell on the host can outlast all of a fast interpreter's fewest rounds.</summary>
    private const long LeastDuration = 2 * TimeSpan.TicksPerSecond;

    private readonly int[] signal = PulseSized(), re = new int[RealFft.Size], im = new int[RealFft.Size];
    private readonly RealFft tuned = new();
    private readonly TextbookFft textbook = new();
    private int tunedCost, textbookCost, clockCost;

    public void Print(Recording recording, Stages stages)
    {
        int[] tickCosts = new int[stages.AfterResult];
        long end = DateTime.UtcNow.Ticks + LeastDuration;
        for (int round = 0; round < FewestRounds || DateTime.UtcNow.Ticks < end; round++)
        {
            var replay = new Replay(recording);
            TimeTicks(replay, stages.Concluding, tickCosts);
            int before = TimeTransforms();
            int result = TimeTicks(replay, stages.AfterResult, tickCosts);
            Console.WriteLine($"result {result} {Least(before, TimeTransforms())}");
        }

        Console.WriteLine($"fft {tunedCost - clockCost} {textbookCost - clockCost}");
        for (int first = 0; first < tickCosts.Length; first += TicksPerLine)
        {
            string line = "ticks";
            for (int tick = first; tick < first + TicksPerLine && tick < tickCosts.Length; tick++)
            {
                line += " " + (tickCosts[tick] - clockCost);
            }

            Console.WriteLine(line);
        }
    }

    private static int TimeTicks(Replay replay, int end, int[] leastCosts)
    {
        long total = 0;
        for (int tick = replay.Ticks; tick < end; tick++)
        {
            replay.Load();
            long start = DateTime.UtcNow.Ticks;
            replay.Tick();
            long cost = DateTime.UtcNow.Ticks - start;
            leastCosts[tick] = Least(leastCosts[tick], cost);
            total += cost;
        }

        return (int)total;
    }

    /// <returns>What the textbook FFT took this time.</returns>
    private int TimeTransforms()
    {
        long start = DateTime.UtcNow.Ticks;
        clockCost = Least(clockCost, DateTime.UtcNow.Ticks - start);

        start = DateTime.UtcNow.Ticks;
        tuned.Transform(signal);
        tunedCost = Least(tunedCost, DateTime.UtcNow.Ticks - start);

        signal.CopyTo(re, 0);
        Array.Clear(im, 0, im.Length);
        start = DateTime.UtcNow.Ticks;
        textbook.Transform(re, im);
        long cost = DateTime.UtcNow.Ticks - start;
        textbookCost = Least(textbookCost, cost);
        return (int)cost;
    }

    private static int Least(int soFar, long cost) => soFar == 0 || cost < soFar ? (int)cost : soFar;

    // Neither transform's work depends on the values.
    private static int[] PulseSized()
    {
        int[] samplesQ8 = new int[RealFft.Size];
        for (int n = 0; n < samplesQ8.Length; n++)
        {
            samplesQ8[n] = 256 - (n % 12 * 46);
        }

        return samplesQ8;
    }
}
