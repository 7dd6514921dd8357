using CuffMonitor.Firmware;

namespace CuffMonitor.Simulator;

/// <summary>The ESP32's ADC at its highest attenuation: blind at the bottom, bowed in the middle, squashed at the top, and noisy.</summary>
internal sealed class Adc(Tolerances unit, Random random)
{
    public const double NoiseCounts = 6;

    private const double FloorMv = 142;
    private const double MvPerCount = 0.806;
    private const double UsableMv = 2450;
    private const double TopCountsPerMvSquared = 0.001;
    private const int FullScale = 4095;

    /// <summary>Without its noise, two programs that read one cuff differ only by what they do.</summary>
    public bool IsQuiet { get; set; }

    /// <summary>The mean of endlessly many reads.</summary>
    public double MeanCounts(double mv)
    {
        double share = Math.Clamp((mv - FloorMv) / (UsableMv - FloorMv), 0, 1);
        double over = Math.Max(mv - UsableMv, 0);
        return (unit.AdcGain * (mv - FloorMv - unit.AdcOffsetMv) / MvPerCount)
            + (4 * unit.AdcBowCounts * share * (1 - share)) + (TopCountsPerMvSquared * over * over);
    }

    /// <summary>One tick's reads of one channel, added up as the board does.</summary>
    public int Read(double mv, int reads = Inputs.ReadsPerTick)
    {
        double mean = MeanCounts(mv), noise = IsQuiet ? 0 : NoiseCounts;
        int sum = 0;
        for (int i = 0; i < reads; i++)
        {
            sum += Math.Clamp((int)Math.Round(mean + (noise * Noise.Next(random))), 0, FullScale);
        }

        return sum;
    }
}
