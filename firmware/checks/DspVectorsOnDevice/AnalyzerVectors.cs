using CuffMonitor.Dsp;
using nanoFramework.TestFramework;

namespace CuffMonitor.DeviceTests;

/// <summary>Whole deflations over a small integer model of an artery at 120/80.</summary>
[TestClass]
public class AnalyzerVectors
{
    private const int Systolic = 120;
    private const int Diastolic = 80;

    [TestMethod]
    public static void A_known_arm_reads_within_10_mmHg()
    {
        Reading reading = Measure(pulse: 72, fromMmHg: 170);

        Assert.IsTrue(reading.Status == ReadingStatus.Ok, "The reading was refused.");
        Assert.IsTrue(reading.Systolic is >= Systolic - 10 and <= Systolic + 10, "Systolic pressure is off.");
        Assert.IsTrue(reading.Diastolic is >= Diastolic - 10 and <= Diastolic + 10, "Diastolic pressure is off.");
    }

    [TestMethod]
    public static void A_steady_pulse_is_counted_and_has_heart_index_0()
    {
        int[] pulses = [50, 80, 120];
        foreach (int pulse in pulses)
        {
            Reading reading = Measure(pulse, fromMmHg: 170);

            Assert.AreEqual(pulse, reading.Pulse, "The pulse is off.");
            Assert.AreEqual(0, reading.HeartIndex, "A steady pulse has spikes.");
        }
    }

    [TestMethod]
    public static void A_deflation_without_a_pulse_gives_no_number()
    {
        Reading reading = Measure(pulse: 0, fromMmHg: 170);

        Assert.IsTrue(reading.Status == ReadingStatus.NoPulse, "The reason is not the missing pulse.");
        Assert.AreEqual(0, reading.Systolic, "A refused reading has a number.");
    }

    [TestMethod]
    public static void A_deflation_from_under_systolic_pressure_gives_no_number()
    {
        Reading reading = Measure(pulse: 72, fromMmHg: 105);

        Assert.IsTrue(reading.Status != ReadingStatus.Ok, "The reading was accepted.");
    }

    private static Reading Measure(int pulse, int fromMmHg)
    {
        const int FallPerSampleQ8 = (3 << 8) / CuffAnalyzer.SampleRateHz;
        var analyzer = new CuffAnalyzer();
        for (int cuffQ8 = 0; cuffQ8 < fromMmHg << 8; cuffQ8 += 1 << 8)
        {
            analyzer.Add(cuffQ8);
        }

        for (int n = 0, cuffQ8 = fromMmHg << 8; cuffQ8 > 40 << 8; n++, cuffQ8 -= FallPerSampleQ8)
        {
            int phaseQ8 = (n * pulse * 256 / (60 * CuffAnalyzer.SampleRateHz)) & 255;
            int heightQ8 = phaseQ8 < 64 ? phaseQ8 * 4 : (256 - phaseQ8) * 4 / 3;
            int arterialQ8 = (Diastolic << 8) + ((Systolic - Diastolic) * heightQ8);
            analyzer.Add(cuffQ8 + VolumeQ8(arterialQ8 - cuffQ8));
        }

        return analyzer.Finish();
    }

    // The artery's volume as the cuff feels it. It is most compliant at zero, and collapses faster than it stiffens.
    private static int VolumeQ8(int transmuralQ8) =>
        transmuralQ8 < 0 ? 400 * transmuralQ8 / ((12 << 8) - transmuralQ8) : 1000 * transmuralQ8 / ((30 << 8) + transmuralQ8);
}
