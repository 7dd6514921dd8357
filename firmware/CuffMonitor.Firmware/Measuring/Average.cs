using CuffMonitor.Dsp;

namespace CuffMonitor.Firmware;

/// <summary>The mean of some readings' numbers, each rounded to the nearest whole one.</summary>
internal sealed class Average
{
    private int systolic;
    private int diastolic;
    private int mean;
    private int pulse;
    private int heartIndex;

    public int Count { get; private set; }

    public void Add(Reading reading)
    {
        systolic += reading.Systolic;
        diastolic += reading.Diastolic;
        mean += reading.Mean;
        pulse += reading.Pulse;
        heartIndex += reading.HeartIndex;
        Count++;
    }

    public Reading ToReading() => new(ReadingStatus.Ok)
    {
        Systolic = Divide(systolic),
        Diastolic = Divide(diastolic),
        Mean = Divide(mean),
        Pulse = Divide(pulse),
        HeartIndex = Divide(heartIndex),
    };

    private int Divide(int sum) => (sum + Count / 2) / Count;
}
