namespace CuffMonitor.Dsp;

/// <summary>
/// Cuff samples in, reading out. The stream may include the inflation, a sealed hold after the deflation, and the final dump;
/// where it holds several inflations, the last one counts. Its buffers are taken once, and an instance serves one thread.
/// </summary>
public sealed class CuffAnalyzer
{
    public const int SampleRateHz = 16;

    // Far outside any real cuff pressure, and small enough that no sum overflows.
    private const int LowestQ8 = -50 << 8;
    private const int HighestQ8 = 400 << 8;

    // The steps of the analysis, in order. Each keeps its working, for plots and studies.
    internal readonly Deflation Deflation = new();
    internal readonly PulseSignal Pulse = new();
    internal readonly Beats Beats = new();
    internal readonly Disturbance Disturbance = new();
    internal readonly Envelope Envelope = new();
    internal readonly Intervals Intervals = new();
    internal readonly PulseRate Rate = new();
    internal readonly BloodPressure Pressures = new();
    internal readonly int[] AfSignsQ8 = new int[AfSigns.Count];
    internal readonly PulseSpectrum Spectrum = new();
    internal readonly HeartIndex HeartIndex = new();

    private readonly BeatDetector detector;
    private Reading? finished;

    public CuffAnalyzer()
    {
        detector = new BeatDetector(Pulse, Beats);
        Reset();
    }

    internal bool IsFull => Pulse.IsFull || Beats.Count == Beats.Capacity;

    /// <summary>Forgets every sample, ready for the next measurement.</summary>
    public void Reset()
    {
        finished = null;
        Deflation.Reset();
        Pulse.Reset();
        detector.Reset();
        Envelope.HeightQ8 = 0;
        Spectrum.Clear();
    }

    /// <summary>Takes the next sample, in 256ths of a mmHg. Allocates nothing.</summary>
    public void Add(int pressureQ8)
    {
        if (finished != null)
        {
            throw new System.InvalidOperationException("This measurement is finished. Call Reset before adding more samples.");
        }

        if (Deflation.Add(Integer.Clamp(pressureQ8, LowestQ8, HighestQ8)))
        {
            Pulse.Add(Deflation.PassedQ8);
            detector.Advance();
        }
        else if (Deflation.Length == 0)
        {
            Pulse.Reset();
            detector.Reset();
        }
    }

    /// <summary>Analyses the samples so far. Call <see cref="Reset"/> before adding more.</summary>
    public Reading Finish() => finished ??= Analyse();

    private Reading Analyse()
    {
        while (Deflation.PassHeld())
        {
            Pulse.Add(Deflation.PassedQ8);
        }

        Pulse.Flush();
        detector.Flush();
        int falling = Beats.CountWhileFalling();
        ReadingStatus status = ReadPressures(falling);
        if (status != ReadingStatus.Ok)
        {
            return new Reading(status);
        }

        // Movement well outside the pressures touched nothing that was read, and may be only a valve's knock.
        const int MarginQ8 = 10 << 8;
        bool moved = Disturbance.Moved(Beats, Pressures.DiastolicQ8 - MarginQ8, Pressures.SystolicQ8 + MarginQ8);
        Intervals.Count = AfScreen.IntervalsNeeded(Rate, Intervals.Count);
        AfSigns.Measure(Intervals, Rate.MedianTicks, Spectrum.PowerQ8, AfSignsQ8);
        int afScore = AfScreen.Score(AfSignsQ8, Intervals.Count, moved);
        return new Reading(status)
        {
            Systolic = Integer.RoundQ8(Pressures.SystolicQ8),
            Diastolic = Integer.RoundQ8(Pressures.DiastolicQ8),
            Mean = Integer.RoundQ8(Pressures.MeanQ8),
            Pulse = Rate.PerMinute,
            PulseUnsure = Rate.Unsure,
            Irregular = Rate.Irregular,
            Moved = moved,
            Af = AfScreen.Judge(afScore),
            AfScore = afScore,
            HeartIndex = CountSpikes(falling),
        };
    }

    private ReadingStatus ReadPressures(int falling)
    {
        if (!Deflation.Happened || detector.FallsInSteps)
        {
            return ReadingStatus.NoDeflation;
        }

        if (falling <= PulseRate.LeastIntervals)
        {
            return Refusal.WithoutFit(Deflation, moved: false);
        }

        // The spectrum's array is free until the transform.
        int[] scratch = Spectrum.PowerQ8;
        Disturbance.Mark(Beats, falling, scratch);
        bool moved = Disturbance.Moved(Beats, Beats.CuffQ6[falling - 1] << 2, HighestQ8);
        Envelope.Points.Gather(Beats, falling);
        if (!Envelope.Fit(scratch) || !Intervals.Gather(Beats, Envelope, Disturbance.UsualNoiseQ8))
        {
            return Refusal.WithoutFit(Deflation, moved);
        }

        Rate.Measure(Intervals, scratch);
        Pressures.Read(Envelope, Rate.UnevennessQ8);
        return Refusal.OfFit(this, falling, moved);
    }

    // The patent's spectrum is of the deflation alone, without any disturbance above or under the pressures.
    private int CountSpikes(int falling)
    {
        short[] cuffQ6 = Beats.CuffQ6;
        bool[] spoiled = Beats.Spoiled;
        int first = 0;
        int beat = 0;
        for (int peakQ8 = Envelope.PeakQ8; beat < falling - 1 && cuffQ6[beat] << 2 > peakQ8; beat++)
        {
            if (spoiled[beat] && cuffQ6[beat] << 2 > Pressures.SystolicQ8)
            {
                first = Beats.Ticks[beat + 1] / Beats.TicksPerSample;
            }
        }

        int strongest = Beats.Ticks[beat] / Beats.TicksPerSample;
        while (beat < falling - 1 && !(spoiled[beat + 1] && cuffQ6[beat] << 2 < Pressures.DiastolicQ8))
        {
            beat++;
        }

        int last = Integer.Min((Beats.Ticks[beat] + Rate.MedianTicks) / Beats.TicksPerSample, Pulse.Count);
        Spectrum.Compute(Pulse, first, last, strongest, Rate.MeanTicksQ4);
        return HeartIndex.Count(Spectrum.PowerQ8, Spectrum.FundamentalBin);
    }
}
