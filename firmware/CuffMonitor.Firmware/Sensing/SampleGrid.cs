using CuffMonitor.Dsp;

namespace CuffMonitor.Firmware;

/// <summary>
/// Turns readings taken whenever the scheduler allowed into an exact 16 Hz stream. Averaging by timestamp gives 64 Hz;
/// a low-pass, flat to 5 Hz and over 50 dB down from 10.5 Hz, then keeps the pump's ripple from folding into the pulse.
/// </summary>
internal sealed class SampleGrid
{
    /// <summary>How many of the latest samples <see cref="SampleQ8"/> can give.</summary>
    public const int Kept = 64;

    private const int SlotsPerSample = 4;
    private const int SlotUs = 1_000_000 / (CuffAnalyzer.SampleRateHz * SlotsPerSample);
    private const int Centre = 15;
    private const int SlotMask = 31;

    // The first half of a symmetric, equiripple filter of 31 taps.
    private readonly short[] tapsQ12 = [-9, -9, 0, 20, 44, 53, 28, -35, -114, -158, -114, 52, 321, 625, 866, 956];
    private readonly int[] slotsQ8 = new int[SlotMask + 1];
    private readonly int[] samplesQ8 = new int[Kept];
    private int slot;
    private int filledUs;
    private long area;
    private int previousQ8;

    /// <summary>Samples made so far. A late tick can add several.</summary>
    public int Count;

    public int SampleQ8(int index) => samplesQ8[index & (Kept - 1)];

    /// <summary>The pressure is taken to have run straight from the last reading to this one, which matters when ticks are long.</summary>
    public void Add(int pressureQ8, int elapsedUs)
    {
        int fromQ8 = previousQ8;
        previousQ8 = pressureQ8;
        while (filledUs + elapsedUs >= SlotUs)
        {
            long partUs = SlotUs - filledUs;
            int toQ8 = fromQ8 + (int)((pressureQ8 - fromQ8) * partUs / elapsedUs);
            slot = (slot + 1) & SlotMask;
            slotsQ8[slot] = (int)((area + (((fromQ8 + toQ8) >> 1) * partUs)) / SlotUs);
            fromQ8 = toQ8;
            elapsedUs -= (int)partUs;
            filledUs = 0;
            area = 0;
            if (slot % SlotsPerSample == 0)
            {
                samplesQ8[Count++ & (Kept - 1)] = Filter();
            }
        }

        area += ((fromQ8 + pressureQ8) >> 1) * (long)elapsedUs;
        filledUs += elapsedUs;
    }

    private int Filter()
    {
        int[] slots = slotsQ8;
        short[] taps = tapsQ12;
        int newest = slot;
        int oldest = newest - (2 * Centre);
        int sum = taps[Centre] * slots[(newest - Centre) & SlotMask];
        for (int i = 0; i < Centre; i++)
        {
            sum += taps[i] * (slots[(newest - i) & SlotMask] + slots[(oldest + i) & SlotMask]);
        }

        return (sum + 2048) >> 12;
    }
}
