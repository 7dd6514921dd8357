namespace CuffMonitor.Dsp;

/// <summary>
/// Finds the stretches that are noisier than the rest of a recording. Noise that lasts throughout is the rig's, and only makes the
/// reading less certain; uneven, fast or weak beats are no noise at all.
/// </summary>
internal sealed class Disturbance
{
    /// <summary>The usual noise is this percentile of all: under the median, since movement adds false beats of its own.</summary>
    private const int UsualPercentile = 35;

    /// <summary>A stretch is spoiled when its noise is this many times the usual, and also a share of its pulse.</summary>
    private const int SpoiledTimesUsual = 3;

    /// <summary>
    /// That share. A steady heart repeats its pulse closely, but for 1.5% with each mmHg that the cuff falls between beats.
    /// In an uneven rhythm one pulse runs into the next.
    /// </summary>
    private const int SteadyPercent = 5;
    private const int UnevenPercent = 28;

    /// <summary>At 16 Hz, sharp pulses seem to differ by up to this share even when they are the same.</summary>
    private const int SamplingPercent = 9;

    /// <summary>
    /// Movement swells its own beats, so those that are out of time count as at most one and a half times this percentile of all.
    /// True beats can be far larger, where a deflation has long tails.
    /// </summary>
    private const int StrongPercentile = 60;

    /// <summary>The odd shapes of AF can spoil a stretch too. Only half as much noise again is evidence of movement.</summary>
    private const int MovedPercent = 150;

    /// <summary>Movement fades in and out within this time.</summary>
    private const int FadeTicks = Beats.TicksPerSecond / 2;

    public int UsualNoiseQ8;

    /// <summary>Some beats are spoiled although the heart is steady, so the cause lies outside it.</summary>
    public bool IsUnexplained;

    private int strongQ8;
    private int rhythmPercent;

    /// <summary>Marks the spoiled beats. It needs three, and takes the usual noise from the first <paramref name="falling"/>.</summary>
    public void Mark(Beats beats, int falling, int[] scratch)
    {
        UsualNoiseQ8 = Integer.Max(Percentile(beats.NoiseQ8, falling, UsualPercentile, scratch), 1);
        strongQ8 = Percentile(beats.HeightQ8, falling, StrongPercentile, scratch) * 3 / 2;
        IsUnexplained = false;
        rhythmPercent = SteadyPercent + (2 * QuietChangePercent(beats, falling, scratch));
        short[] noiseQ8 = beats.NoiseQ8;
        int quietQ8 = 3 * SpoiledTimesUsual * UsualNoiseQ8;
        for (int beat = 0, last = beats.Count - 1; beat <= last; beat++)
        {
            // Most beats are plainly quiet, which spares the interpreter a call.
            bool quiet = beat > 0 && beat < last && noiseQ8[beat - 1] + noiseQ8[beat] + noiseQ8[beat + 1] <= quietQ8;
            if (!quiet && IsNoisy(beats, beat, 100))
            {
                IsUnexplained |= rhythmPercent < 3 * SteadyPercent && beat > 1 && beat < falling - 2;
                for (int near = Integer.Max(beat - 1, 0); near <= beat + 1 && near < beats.Count; near++)
                {
                    beats.Spoiled[near] |= Integer.Abs(beats.Ticks[near] - beats.Ticks[beat]) <= FadeTicks;
                }
            }
        }

        IsUnexplained |= Restlessness.Mark(beats, falling, scratch);
    }

    /// <summary>Whether the arm plainly moved while the cuff was between two pressures.</summary>
    public bool Moved(Beats beats, int lowestQ8, int highestQ8)
    {
        for (int beat = 0; beat < beats.Count; beat++)
        {
            if (beats.Spoiled[beat] && beats.CuffQ6[beat] << 2 > lowestQ8 && beats.CuffQ6[beat] << 2 < highestQ8
                && IsNoisy(beats, beat, MovedPercent))
            {
                return true;
            }
        }

        return false;
    }

    // Of a fast pulse's many beats, every third will do. Every second would see only half of a bigeminy.
    private static int Stride(int count) => count > 100 ? 3 : 1;

    private static int Percentile(short[] values, int count, int percent, int[] scratch)
    {
        int taken = 0;
        for (int beat = 0, stride = Stride(count); beat < count; beat += stride)
        {
            scratch[taken++] = values[beat];
        }

        return Integer.Ranked(scratch, taken, taken * percent / 100);
    }

    // The lower quartile of the changes from one interval to the next: in a steady rhythm, noise and movement leave it small.
    private static int QuietChangePercent(Beats beats, int count, int[] scratch)
    {
        int taken = 0;
        for (int beat = 2, stride = Stride(count); beat < count; beat += stride)
        {
            scratch[taken++] = beats.ChangePercent(beat);
        }

        return Integer.Ranked(scratch, taken, taken / 4);
    }

    // One beat's noise is a rough figure, so three are judged together.
    private bool IsNoisy(Beats beats, int beat, int percent)
    {
        short[] noiseQ8 = beats.NoiseQ8;
        short[] heightQ8 = beats.HeightQ8;
        int middle = beat == 0 ? 1 : beat == beats.Count - 1 ? beat - 1 : beat;
        int threeQ8 = (noiseQ8[middle - 1] + noiseQ8[middle] + noiseQ8[middle + 1]) * 100 / percent;
        if (threeQ8 <= 3 * SpoiledTimesUsual * UsualNoiseQ8)
        {
            return false;
        }

        int fallPercent = Integer.Max(beats.CuffQ6[middle - 1] - beats.CuffQ6[middle + 1], 0) * 3 / (4 << 6);
        int pulsesQ8 = heightQ8[middle - 1] + heightQ8[middle] + heightQ8[middle + 1];
        if (pulsesQ8 > 3 * strongQ8 && beats.ChangePercent(middle + 1) > SteadyPercent)
        {
            pulsesQ8 = 3 * strongQ8;
        }

        return threeQ8 * 100 > pulsesQ8 * Integer.Clamp(rhythmPercent + fallPercent, SamplingPercent, UnevenPercent);
    }
}
