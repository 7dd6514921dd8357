using CuffMonitor.Firmware;

namespace CuffMonitor.Simulator;

/// <summary>When ticks really come, and what polling a button really reads.</summary>
/// <param name="rough">Adds late ticks, and starts the microsecond counter where it will wrap within the first minute.</param>
/// <param name="slow">The ticks are those of a chip that takes 6 µs an instruction.</param>
internal sealed class Scheduler(bool rough, Random random, bool slow = false)
{
    private const int JitterUs = 1500;
    private const double LateShare = 0.004;
    private const int LatestUs = 120_000;
    private const int BounceUs = 20_000;

    private readonly SlowTicks? slowTicks = slow ? new SlowTicks(random) : null;
    private int offsetUs;
    private Buttons settled;
    private Buttons bouncing;
    private int changedAtUs;

    public int TimeUs { get; private set; } = rough ? int.MaxValue - random.Next(60_000_000) : 0;

    /// <summary>How long after the last tick's reads its outputs reached the pins.</summary>
    public double DecidingS => (slowTicks?.DecidingUs ?? 0) / 1e6;

    /// <summary>Moves on to the next tick, and returns how many seconds that took.</summary>
    /// <param name="heldUpUs">How long a driver kept the program waiting.</param>
    public double Advance(int heldUpUs = 0)
    {
        int previousOffsetUs = offsetUs;
        offsetUs = random.Next(-JitterUs, JitterUs);
        int lateUs = rough && random.NextDouble() < LateShare ? random.Next(LatestUs) : 0;
        int stepUs = (slowTicks?.NextUs() ?? Inputs.TickUs + offsetUs - previousOffsetUs) + lateUs + heldUpUs;
        TimeUs = unchecked(TimeUs + stepUs);
        return stepUs / 1e6;
    }

    public Buttons Poll(Buttons held)
    {
        if (held != settled)
        {
            bouncing = held ^ settled;
            settled = held;
            changedAtUs = TimeUs;
        }

        bouncing = unchecked(TimeUs - changedAtUs) < BounceUs ? bouncing : Buttons.None;
        return bouncing != Buttons.None && random.Next(2) == 0 ? held ^ bouncing : held;
    }
}
