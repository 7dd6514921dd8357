namespace CuffMonitor.Dsp;

/// <summary>
/// Finds movement that goes on for several beats. It can resemble itself from one swing to the next, so that no single beat looks
/// noisy. But where the heart is steady, its own beats show how alike beats should be, and small excesses add up (Page's CUSUM).
/// </summary>
internal static class Restlessness
{
    /// <summary>A heart is steady if a quarter of the time passes in intervals this close to the last. AF seldom manages that.</summary>
    private const int SteadyPercent = 4;

    /// <summary>A beat is in time within this. Only then should it be like the beat before.</summary>
    private const int InTimePercent = 13;

    // A beat in time may be unlike the last by this much of the steady beats' lower quartile, or of its own height.
    private const int UnlikeOfUsualPercent = 300;
    private const int UnlikeOfHeightPercent = 8;

    // A premature beat is unlike the last, but like one of its neighbours.
    // So a beat out of time is judged by its noise, and its timing adds a little.
    private const int NoiseOfUsualPercent = 180;
    private const int NoiseOfHeightPercent = 15;
    private const int OutOfTimePercent = 30;

    /// <summary>No beat counts for more than this excess, so that a premature beat and its pause are not enough.</summary>
    private const int MostInTimePercent = 200;
    private const int MostOutOfTimePercent = 60;

    /// <summary>
    /// The summed excess that marks a stretch at 60 a minute. It grows with the square of the rate: a fast pulse has more beats in a
    /// stretch, and fewer samples to judge each by. Under 43 a minute it stays the same.
    /// </summary>
    private const int EnoughPercent = 250;
    private const int SlowestTicks = Beats.TicksPerSecond * 60 / 43;

    // The scratch array holds three columns: the steady beats' unlikeness, their noise, and every beat's change of interval.
    private const int Noises = Beats.Capacity;
    private const int Changes = 2 * Beats.Capacity;

    /// <summary>Spoils each restless stretch, and says whether there was one. It needs three beats.</summary>
    public static bool Mark(Beats beats, int falling, int[] scratch)
    {
        short[] ticks = beats.Ticks;
        int steady = 0;
        int steadyTicks = 0;
        bool isSteady = false;
        for (int beat = 2; beat < beats.Count; beat++)
        {
            int changePercent = beats.ChangePercent(beat);
            scratch[Changes + beat] = changePercent;
            if (changePercent <= SteadyPercent)
            {
                steadyTicks += ticks[beat] - ticks[beat - 1];
                scratch[Noises + steady] = beats.NoiseQ8[beat];
                scratch[steady++] = (beats.UnlikeQ8[beat] * beats.HeightQ8[beat]) >> 8;
            }

            // Movement can fill most of the deflation, and a second look can be too faint to time. So either span will do.
            if (beat == falling - 1 || beat == beats.Count - 1)
            {
                isSteady |= 4 * steadyTicks >= ticks[beat] - ticks[1];
            }
        }

        if (!isSteady)
        {
            return false;
        }

        int unlikeQ8 = LowerQuartile(scratch, steady) * UnlikeOfUsualPercent / 100;
        System.Array.Copy(scratch, Noises, scratch, 0, steady);
        int noiseQ8 = LowerQuartile(scratch, steady) * NoiseOfUsualPercent / 100;
        int intervalTicks = Integer.Min(steadyTicks / steady, SlowestTicks);
        int enough = EnoughPercent * Beats.TicksPerSecond * Beats.TicksPerSecond / intervalTicks / intervalTicks;
        return SpoilStretches(beats, scratch, unlikeQ8, noiseQ8, enough);
    }

    private static int LowerQuartile(int[] values, int count) => Integer.Max(Integer.Ranked(values, count, count / 4), 1);

    // A stretch runs from where the sum leaves zero to where it is highest. All of its beats' height then counts as noise.
    private static bool SpoilStretches(Beats beats, int[] scratch, int allowedUnlikeQ8, int allowedNoiseQ8, int enough)
    {
        bool found = false;
        int first = 2;
        int sum = 0;
        int highest = 0;
        for (int beat = 2; beat < beats.Count; beat++)
        {
            int heightQ8 = beats.HeightQ8[beat];
            int unlikeQ8 = (beats.UnlikeQ8[beat] * heightQ8) >> 8;
            sum += scratch[Changes + beat] <= InTimePercent
                ? Excess(unlikeQ8, allowedUnlikeQ8, heightQ8 * UnlikeOfHeightPercent / 100, MostInTimePercent)
                : Excess(beats.NoiseQ8[beat], allowedNoiseQ8, heightQ8 * NoiseOfHeightPercent / 100, MostOutOfTimePercent)
                    + OutOfTimePercent;
            if (sum <= 0)
            {
                sum = 0;
                highest = 0;
                first = beat + 1;
            }
            else if (sum > highest && sum >= enough)
            {
                found = true;
                highest = sum;
                for (; first <= beat; first++)
                {
                    beats.Spoiled[first] = true;
                    beats.NoiseQ8[first] = beats.HeightQ8[first];
                }
            }
        }

        return found;
    }

    // In percent over the larger of two allowances; a calm beat is under it.
    private static int Excess(int valueQ8, int oneQ8, int otherQ8, int mostPercent) =>
        Integer.Min((100 * valueQ8 / Integer.Max(oneQ8, otherQ8)) - 100, mostPercent);
}
