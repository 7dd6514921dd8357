namespace CuffMonitor.Dsp;

/// <summary>The latest intervals between beats that can be timed: from the deflation's strong part, and any second look.</summary>
internal sealed class Intervals
{
    /// <summary>Every three are compared with every other three, with a bit of a long for each.</summary>
    public const int Capacity = 64;

    /// <summary>Above the pressure at which the envelope has fallen by half, weak beats do not get through.</summary>
    private const int HighestWidthPercent = 130;

    /// <summary>Under the peak the pulse fades, and once it is this few times the noise, noise passes for beats.</summary>
    private const int LeastTimesNoise = 6;

    /// <summary>A beat under this share of the one before it is close to going unseen.</summary>
    private const int FaintPercent = 45;

    public int Count;

    /// <summary>The newest first.</summary>
    public readonly short[] Ticks = new short[Capacity];

    /// <summary>Their beats' noise as a share of their height, which is also about how many samples it may have moved them.</summary>
    public int BlurQ8;

    public bool AnyFaint;

    /// <summary>False when there are too few for a pulse rate.</summary>
    public bool Gather(Beats beats, Envelope envelope, int usualNoiseQ8)
    {
        int last = beats.Count - 1;
        while (last > 0 && envelope.HeightQ8 * envelope.ShareQ10(beats.CuffQ6[last] << 2) >> 10
            < LeastTimesNoise * Beats.VolumeQ8(usualNoiseQ8, beats.CuffQ6[last]))
        {
            last--;
        }

        int highestQ6 = (envelope.PeakQ8 + (envelope.UpperWidthQ8 * HighestWidthPercent / 100)) >> 2;
        int noiseQ8 = 0;
        int heightQ8 = 1;
        Count = 0;
        AnyFaint = false;
        for (int beat = last; beat > 0 && Count < Capacity && beats.CuffQ6[beat - 1] < highestQ6; beat--)
        {
            if (!beats.Spoiled[beat] && !beats.Spoiled[beat - 1])
            {
                Ticks[Count++] = (short)(beats.Ticks[beat] - beats.Ticks[beat - 1]);
                AnyFaint |= beats.HeightQ8[beat] * 100 < beats.HeightQ8[beat - 1] * FaintPercent;
                noiseQ8 += beats.NoiseQ8[beat];
                heightQ8 += beats.HeightQ8[beat];
            }
        }

        BlurQ8 = (noiseQ8 << 8) / heightQ8;
        return Count >= PulseRate.LeastIntervals;
    }
}
