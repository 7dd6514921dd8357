using CuffMonitor.Dsp;
using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator;
using Xunit.Abstractions;

namespace CuffMonitor.Tests.Board;

/// <summary>Whole measurements at 6 µs an instruction.</summary>
[Collection(nameof(WiredChip))]
public sealed class SlowChipTests(ITestOutputHelper output)
{
    /// <summary>Half of the gap that the cut-off's circuit is shown to ride out.</summary>
    private const double LongestGapMs = 75;
    private const double ScreenS = 0.5, ResultS = 4;
    private const int MmHg = 2;

    public static TheoryData<string, int, int, int> People => new()
    {
        { "usual", 120, 80, 72 },
        { "low", 85, 55, 60 },
        { "very high", 230, 130, 90 },
        { "slow", 140, 75, 42 },
        { "fast", 150, 90, 170 },
        { "second look", 130, 85, 60 },
        { "fast AF", 170, 100, 120 },
        { "retry", 160, 100, 72 },
        { "series", 135, 85, 80 },
        { "very high and fast", 250, 130, 140 },
    };

    // Both CPUs read one cuff through an ADC without noise, so all that differs is the slow one's doing.
    [Theory]
    [MemberData(nameof(People))]
    public void Every_reading_is_within_2_mmHg_of_a_free_CPUs(string who, int systolic, int diastolic, int perMinute) =>
        Assert.All(
            ApartFromFreeCpu(who, systolic, diastolic, perMinute, quietAdc: true),
            each => Assert.InRange(Math.Max(Math.Abs(each.Systolic), Math.Abs(each.Diastolic)), 0, MmHg));

    // Each CPU now draws its own noise, which alone moves a single reading by more than 2 mmHg now and then.
    [Theory]
    [MemberData(nameof(People))]
    public void With_the_ADCs_noise_so_is_the_mean_of_three(string who, int systolic, int diastolic, int perMinute)
    {
        var apart = ApartFromFreeCpu(who, systolic, diastolic, perMinute, quietAdc: false);

        Assert.InRange(apart.Average(each => each.Systolic), -MmHg, MmHg);
        Assert.InRange(apart.Average(each => each.Diastolic), -MmHg, MmHg);
    }

    // At the last of these speeds no tick has any time to spare.
    [Theory]
    [InlineData(2)]
    [InlineData(6)]
    [InlineData(15)]
    public void However_late_the_ticks_the_panel_follows_the_pump(double instructionUs)
    {
        const double PumpingS = 10;
        var chip = new WiredChip { Processor = new Processor(instructionUs) };

        _ = new Measurement(chip);

        var shown = chip.Panel.Frames.Where(frame => frame.AtS is > PumpingS and < PumpingS + 3).Select(frame => frame.Text).ToList();
        Assert.All(shown, text => Assert.Contains("Keep still", text));
        Assert.InRange(shown.Distinct().Count(), 6, 100);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Before_sleep_the_chip_taps_Start_once_and_so_finds_a_dead_line_to_the_latch(bool dead)
    {
        var chip = new WiredChip();
        chip.Bench.CutOff.StopLineOpen = dead;

        var run = new Measurement(chip, hurries: false);

        Assert.Equal(["mode Start", "write Start", "mode Start"], chip.Calls.Select(call => call.Name).Where(IsDriving));
        Assert.Equal((1, dead, true), (run.Stored.Count, new Settings(chip.Flash).CutOffFailed, chip.IsAsleep));
        Assert.Equal(dead, chip.Panel.Frames.Any(frame => frame.Text.StartsWith("Safety fault", StringComparison.Ordinal)));

        static bool IsDriving(string call) => call is "mode Start" or "write Start";
    }

    [Fact]
    public void A_fast_chip_keeps_to_the_schedulers_grid()
    {
        var run = new Measurement(new WiredChip { Processor = Processor.Fast });

        Assert.InRange(run.TicksMs.Count(ms => Math.Abs(ms - 10) < 0.01), 0.9 * run.TicksMs.Count, run.TicksMs.Count);
    }

    [Theory]
    [InlineData(Fault.SensorOpen, "Sensor fault")]
    [InlineData(Fault.SensorGainLow, "Sensor fault")]
    [InlineData(Fault.SecondSensorDead, "Sensor fault")]
    [InlineData(Fault.PumpStuck, "Pump fault")]
    [InlineData(Fault.DumpValveStuck, "Valve fault")]
    [InlineData(Fault.LatchDead, "Safety fault")]
    [InlineData(Fault.TimerDead, "Safety fault")]
    internal void A_fault_while_deflating_is_found_and_the_panel_says_to_take_the_cuff_off(Fault fault, string named)
    {
        const double DeflatingS = 25;
        var chip = new WiredChip();
        chip.At(DeflatingS, () => chip.Bench.Break(fault, severity: 1));

        var run = new Measurement(chip);

        double letGoAtS = chip.Calls.Last(call => call.Name == "toggle Heartbeat").AtUs / 1e6;
        double warnedS = chip.Panel.SecondsTo("Take the cuff off", letGoAtS);
        output.WriteLine($"{fault}: warned after {warnedS:F2} s");
        Assert.InRange(warnedS, 0, ScreenS);
        Assert.StartsWith(named, chip.Panel.Frames.Last(frame => frame.AtS < letGoAtS + 30).Text);
        Assert.Empty(run.Stored);
    }

    [Theory]
    [InlineData(Fault.CutOffDead)]
    [InlineData(Fault.RailStuckOn)]
    [InlineData(Fault.HeartbeatDetectorStuck)]
    [InlineData(Fault.CutOffPauseLost)]
    internal void A_cut_off_that_fails_its_proof_keeps_the_pump_off(Fault fault)
    {
        var chip = new WiredChip();
        chip.Bench.Break(fault, severity: 1);

        var run = new Measurement(chip);

        Assert.Equal(0, run.PumpStarts);
        Assert.StartsWith("Safety fault", chip.Panel.Frames.Last(frame => frame.AtS < 60).Text);
    }

    [Theory]
    [InlineData(Buttons.Start, 8)]
    [InlineData(Buttons.Start, 25.03)]
    [InlineData(Buttons.Memory, 12.01)]
    [InlineData(Buttons.Person, 30.05)]
    internal void A_press_of_80_ms_stops_the_cuff_and_is_no_fault(Buttons button, double atS)
    {
        var chip = new WiredChip();
        chip.PressAt(atS, button, forS: 0.08);

        var run = new Measurement(chip);

        Assert.InRange(run.VentedAtS.Single() - atS, 0, 0.15);
        Assert.Contains("stopped=1", run.Outcomes);
    }

    [Theory]
    [InlineData(false, 1 + 2)]
    [InlineData(true, 1 + 4)]
    public void Every_beep_sounds_for_about_an_eighth_of_a_second(bool fails, int beeps)
    {
        var chip = new WiredChip();
        chip.At(10, () => chip.Bench.FrontEnd.SensorOpen = fails);

        var run = new Measurement(chip);

        Assert.Equal(beeps, run.BeepsMs.Count);
        Assert.All(run.BeepsMs, ms => Assert.InRange(ms, 80, 160));
    }

    [Fact]
    public void The_second_sensor_is_asked_eight_to_ten_times_a_second()
    {
        var chip = new WiredChip();

        _ = new Measurement(chip);

        // One transfer asks, and one fetches.
        Assert.InRange(chip.Calls.Count(call => call is { Name: "i2c", AtUs: > 10_000_000 and < 30_000_000 }) / 2 / 20.0, 8, 10);
    }

    [Fact]
    public void The_simulators_slow_ticks_are_no_quicker_than_the_metered_ones_nor_half_as_slow_again()
    {
        var run = new Measurement(new WiredChip(arm: ArmAt(200, 110, 130, Rhythm.Sinus, seed: 1)));
        var scheduler = new Scheduler(rough: false, new Random(1), slow: true);

        double[] metered = Summary(run.TicksMs), simulated = Summary([.. run.TicksMs.Select(_ => 1000 * scheduler.Advance())]);

        output.WriteLine($"Mean, median, 90%, 99% and longest tick in ms: metered {Text(metered)}; simulator {Text(simulated)}");
        Assert.All(metered.Zip(simulated), pair => Assert.InRange(pair.Second, pair.First, 1.5 * pair.First));
    }

    private static Arm ArmAt(int systolic, int diastolic, int perMinute, Rhythm rhythm, int seed) =>
        new(new ModelledPressure(systolic, diastolic, Heartbeats.Modelled(rhythm, perMinute, seed)), new Artery());

    private static double[] Summary(List<double> ms) =>
        [ms.Average(), .. new[] { 50, 90, 99, 100 }.Select(percent => ms.Order().ElementAt((ms.Count - 1) * percent / 100))];

    private static string Text(double[] values) => string.Join(", ", values.Select(value => $"{value:F1}"));

    /// <summary>Takes three readings, and holds the heartbeat and the screens of each to their limits.</summary>
    private List<(int Systolic, int Diastolic)> ApartFromFreeCpu(string who, int systolic, int diastolic, int perMinute, bool quietAdc)
    {
        int cycles = who == "series" ? Series.FullLength : 1;
        List<(int Systolic, int Diastolic)> apart = [];
        for (int seed = 1; apart.Count < Series.FullLength; seed++)
        {
            Rhythm rhythm = who is "second look" or "fast AF" ? Rhythm.Af : Rhythm.Sinus;
            Arm arm = ArmAt(systolic, diastolic, perMinute, rhythm, seed);

            // For a retry the pressure rises once the pump has stopped, so that the first inflation was too low.
            var chip = new WiredChip(arm: who == "retry" ? ArmAt(systolic - 40, diastolic - 25, perMinute, rhythm, seed) : arm, seed: seed);
            chip.OnCall = _ => chip.Bench.Arm = chip.Outputs.BleedDrive is > 0 and < Outputs.FullDrive ? arm : chip.Bench.Arm;
            chip.Bench.Adc.IsQuiet = quietAdc;
            new Settings(chip.Flash).SetReadings(cycles);
            var free = new FreeSampler(chip);

            var run = new Measurement(chip, cycles);

            // Any CPU refuses a doubtful pulse now and then, and the person then measures again.
            Assert.InRange(seed, 1, 5);
            if (run.Outcomes.Contains("poor-signal=1") || free.Readings.Any(reading => reading.Status != ReadingStatus.Ok))
            {
                continue;
            }

            Assert.Equal(cycles, run.Stored.Count);
            Assert.Equal(who == "retry", run.PumpStarts > cycles);
            Assert.True(who != "second look" || chip.Panel.SecondsTo("Checking rhythm", run.VentedAtS[0] - 1) < 1);
            AssertInTime(chip, run);
            apart.AddRange(run.Stored.Zip(
                free.Readings, (slow, other) => (slow.Reading.Systolic - other.Systolic, slow.Reading.Diastolic - other.Diastolic)));
        }

        output.WriteLine($"From the free CPU's readings, mmHg: {string.Join(' ', apart)}");
        return apart;
    }

    private void AssertInTime(WiredChip chip, Measurement run)
    {
        double resultS = run.EmptiedAtS.Max(atS => chip.Panel.SecondsTo("NEXT|Pulse", atS));
        double startS = chip.Panel.SecondsTo("Keep still", Measurement.StartS);
        double ventingS = run.VentedAtS.Max(atS => chip.Panel.SecondsTo("Releasing air", atS));
        output.WriteLine($"Tick {run.TicksMs.Average():F1} ms, at most {run.MostTickInstructions} instructions; "
            + $"gap {run.GapsMs.Max():F0} ms; collector {chip.Processor.PausesUs.Max() / 1000:F0} ms; "
            + $"screens {startS:F2} and {ventingS:F2} s; result {resultS:F2} s, {run.ResultInstructions} instructions");
        Assert.InRange(run.GapsMs.Max(), 0, LongestGapMs);
        Assert.InRange(Math.Max(startS, ventingS), 0, ScreenS);
        Assert.InRange(resultS, 0, ResultS);
        Assert.False(run.UsedFlashWhileFull);
    }
}
