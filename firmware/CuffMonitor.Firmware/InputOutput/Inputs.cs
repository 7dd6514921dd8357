namespace CuffMonitor.Firmware;

/// <summary>All that the firmware learns about the world in one tick. The board fills the same object every time.</summary>
internal sealed class Inputs
{
    /// <summary>The scheduler's period. On a slow chip most ticks take longer, so no duration may be counted in ticks.</summary>
    public const int TickUs = 10_000;

    /// <summary>Each ADC field is the sum of this many back-to-back 12-bit reads.</summary>
    public const int ReadsPerTick = 2;

    /// <summary>After a longer tick the pulse field stands for more of the signal, so it is the mean of two such sums.</summary>
    public const int LongTickUs = 13_000;

    /// <summary>The second sensor is asked this long after its last answer, and answers a tick later: about ten times a second.</summary>
    public const int SecondSensorRestUs = 85_000;

    public const int NoReading = 0;

    /// <summary>When the ADC was read. It wraps every 72 minutes, so only differences mean anything.</summary>
    public int TimeUs;

    /// <summary>The sensor's whole range, coarsely.</summary>
    public int PressureCounts;

    /// <summary>The same sensor, high-passed and amplified to resolve the pulse.</summary>
    public int PulseCounts;

    public int BatteryCounts;

    /// <summary>The second sensor's 24 bits, or <see cref="NoReading"/> if it was not asked in this tick or gave no sound answer.</summary>
    public int SecondCounts;

    /// <summary>The cut-off lets the pump and valves have power.</summary>
    public bool RailOn;

    /// <summary>The buttons' raw levels, bounce and all.</summary>
    public Buttons Buttons;
}
