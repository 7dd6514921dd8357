namespace CuffMonitor.Firmware;

/// <summary>
/// Joins the sensor's two channels into one pressure. The pressure channel is true but noisy; the pulse channel is ten times
/// finer but high-passed. A low-pass with the same time constant is that high-pass's exact complement, so their sum is the pressure.
/// </summary>
internal sealed class CuffSensor
{
    private const int HighPassUs = 1_000_000;
    private const int PulseGain = 10;
    private const int PulseRestCounts = 1064 * Inputs.ReadsPerTick;

    // The pulse channel counts only inside the ADC's usable range, and the sensor is open or shorted outside its own.
    private const int PulseLowestCounts = 60 * Inputs.ReadsPerTick;
    private const int PulseHighestCounts = 2800 * Inputs.ReadsPerTick;
    private const int OpenCounts = 40 * Inputs.ReadsPerTick;
    private const int ShortedCounts = 3400 * Inputs.ReadsPerTick;

    /// <summary>The pulse channel's rest level and time constant differ between units; a slow trim learns the difference.</summary>
    private const int TrimUs = 4_000_000;
    private const int MostTrimQ16 = 4 << 16;
    private const int DisagreementQ8 = 5 << 8;

    private int lowPassQ16;
    private int trimQ16;

    // Fields, because each is read several times a tick and a getter costs the interpreter four times as much.
    public Calibration Calibration = Calibration.Nominal;

    /// <summary>What the calibration reads with the cuff open to the air.</summary>
    public int ZeroQ8;

    /// <summary>Both channels together, for measuring.</summary>
    public int FineQ8;

    /// <summary>The pressure channel alone, three ticks behind (30 to 50 ms), for the safety limits.</summary>
    public int CoarseQ8;

    /// <summary>The pulse channel alone.</summary>
    public int HighPassQ8 { get; private set; }

    public bool OutOfRange;

    /// <summary>The pulse channel is clipped, or tells another story than the pressure channel.</summary>
    public bool ChannelsDisagree;

    public void Read(Inputs inputs, int elapsedUs)
    {
        Calibration calibration = Calibration;
        int directQ8 = calibration.PressureQ8(inputs.PressureCounts) - ZeroQ8;
        int pulseCounts = inputs.PulseCounts;
        int highPassQ16 = (pulseCounts - PulseRestCounts) * calibration.MmHgPerCountQ16 / PulseGain;
        HighPassQ8 = highPassQ16 >> 8;
        OutOfRange = inputs.PressureCounts < OpenCounts || inputs.PressureCounts > ShortedCounts;
        CoarseQ8 += (directQ8 - CoarseQ8) >> 2;
        lowPassQ16 += (int)((long)((directQ8 << 8) - lowPassQ16) * elapsedUs / (HighPassUs + (elapsedUs >> 1)));
        if (pulseCounts < PulseLowestCounts || pulseCounts > PulseHighestCounts)
        {
            FineQ8 = directQ8;
            ChannelsDisagree = true;
            return;
        }

        int fineQ8 = (lowPassQ16 + trimQ16 + highPassQ16) >> 8;
        int errorQ8 = directQ8 - fineQ8;
        int trimmed = trimQ16 + (int)((long)errorQ8 * elapsedUs / (TrimUs >> 8));
        trimQ16 = trimmed > MostTrimQ16 ? MostTrimQ16 : trimmed < -MostTrimQ16 ? -MostTrimQ16 : trimmed;
        FineQ8 = fineQ8;
        ChannelsDisagree = errorQ8 > DisagreementQ8 || errorQ8 < -DisagreementQ8;
    }
}
