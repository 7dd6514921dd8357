using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Tests.Storage;
using Xunit.Abstractions;

namespace CuffMonitor.Tests.Board;

/// <summary>From a button to the last pixel of its screen, at 6 µs an instruction and with a full memory.</summary>
[Collection(nameof(WiredChip))]
public sealed class SlowScreenTests(ITestOutputHelper output)
{
    private const double ScreenS = 0.5;
    private const double PressS = 0.08;
    private const int FullLog = ReadingLog.Files * ReadingLog.RecordsPerFile;

    private static readonly DateTime Now = new(2026, 11, 28, 21, 0, 0);

    private readonly WiredChip chip = new();
    private readonly List<(double FromS, double ToS, string Pattern)> expected = [];
    private double timeS = 3;

    [Fact]
    public void Setting_the_clock()
    {
        Fill();
        Hold(Buttons.Person, 2, "^Clock");
        Press(Buttons.Start, "Year");
        Press(Buttons.Memory, "2027");
        Press(Buttons.Start, "Month");
        Press(Buttons.Start, "Day");
        Press(Buttons.Start, "Hour");
        Press(Buttons.Start, "Minute");
        Press(Buttons.Start, "28 Nov 2027");
        Check();
    }

    [Fact]
    public void Changing_a_setting_and_erasing()
    {
        Fill();
        Hold(Buttons.Person, 2, "^Clock");
        Press(Buttons.Memory, "one reading");
        Press(Buttons.Start, "three readings");
        Press(Buttons.Memory, "European");
        Press(Buttons.Start, "US");
        Press(Buttons.Memory, "Beeper on");
        Press(Buttons.Start, "Beeper off");
        Press(Buttons.Memory, "^Erase memory");
        Press(Buttons.Start, "^Erase for good");
        double heldAtS = timeS + 3;
        Hold(Buttons.Memory, 3, "^Erasing", forS: 0.3);
        Check();
        Finishes("^Erased", heldAtS, withinS: 1);
    }

    [Fact]
    public void Turning_Bluetooth_on()
    {
        Fill();
        Hold(Buttons.Person, 2, "^Clock");
        Array.ForEach(["^START takes", "^Pressure limits", "^Beeper", "^Erase", "^Bluetooth off"], next => Press(Buttons.Memory, next));
        Press(Buttons.Start, "^Bluetooth on");
        Press(Buttons.Memory, "^Pair a phone");
        Press(Buttons.Person, "Press START");
        Check();
    }

    [Fact]
    public void Brisk_presses_all_count_in_the_service_code()
    {
        Hold(Buttons.Memory | Buttons.Person, 5, "code");
        foreach (Buttons button in new[] { Buttons.Person, Buttons.Memory, Buttons.Memory, Buttons.Person })
        {
            chip.PressAt(timeS, button, PressS);
            timeS += 0.25;
        }

        Press(Buttons.Memory, "^Self-test");
        Press(Buttons.Memory, "^Calibrate");
        Check();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Series.FullLength)]
    public void History_and_moving_a_reading(int perSeries)
    {
        Fill(perSeries);
        Press(Buttons.Memory, "Adding up", forS: ScreenS);
        Press(Buttons.Memory, @"\d/\d.*NOV");
        Press(Buttons.Memory, @"\d/\d.*NOV");
        Press(Buttons.Memory, @"\d/\d.*NOV");
        Press(Buttons.Person, @"\d/\d.*NOV");
        Press(Buttons.Person, @"\d/\d.*NOV");
        Hold(Buttons.Start, 2, "^Whose");
        Press(Buttons.Person, "Person 2");
        double pressedAtS = timeS;
        Press(Buttons.Start, "^Moving", forS: ScreenS);
        Check();
        Finishes("^Moved", pressedAtS, withinS: 2);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Series.FullLength)]
    public void The_weeks_average(int perSeries)
    {
        Fill(perSeries);
        double pressedAtS = timeS;
        Press(Buttons.Memory, "Adding up", forS: ScreenS);
        timeS += 5;
        Press(Buttons.Memory, "European limits");
        Press(Buttons.Memory, "Morning");
        Check();
        Finishes("HOME WEEK.*Pulse", pressedAtS, withinS: 4.5);
    }

    [Fact]
    public void Another_person_measures_and_reads_the_advice()
    {
        Fill(person: 2);
        Press(Buttons.Person, "^Person 2");
        Press(Buttons.Start, "PERSON 2 Keep still ANY BUTTON STOPS", forS: ScreenS);
        timeS += 70;
        for (int page = 0; page < 5; page++)
        {
            Press(Buttons.Memory, @"\w");
        }

        Check();
    }

    [Fact]
    public void A_full_memory_is_listed_whole_over_the_cable()
    {
        Fill();
        double endedAtS = 0;
        chip.SendAt(timeS, "list 1");
        chip.OnCall = _ => endedAtS = endedAtS == 0 && chip.SerialOut.Length > 8 && chip.SerialOut[^3] == '0' && chip.SerialOut[^4] == '='
            ? chip.TimeS
            : endedAtS;

        chip.Boot();

        output.WriteLine($"{FullLog} readings in {endedAtS - timeS:F0} s");
        Assert.EndsWith($"ok listed={FullLog} damaged=0\r\n", chip.SerialOut.ToString());
    }

    /// <summary>Two readings, or one series, each morning and evening up to now.</summary>
    private void Fill(int perSeries = 1, int person = 1)
    {
        chip.Clock.Receive([0, 0x00, 0x00, 0x21, 7, 0x28, 0x11, 0x26]);
        chip.Clock.Receive([ClockChip.Status, 0]);
        var log = new ReadingLog(chip.Flash, person);
        int perSitting = Math.Max(perSeries, 2);
        for (int back = FullLog - 1; back >= 0; back--)
        {
            DateTime time = Now.AddHours(-1 - (back / perSitting * 12)).AddMinutes(-2 * (back % perSitting));
            log.Append(Records.Of(120 + (back % 7), 80, time, seriesPlace: perSeries == 1 ? 0 : perSeries - (back % perSeries)));
        }
    }

    private void Press(Buttons button, string pattern, double forS = 2)
    {
        chip.PressAt(timeS, button, PressS);
        expected.Add((timeS, timeS + forS, pattern));
        timeS += forS + PressS;
    }

    private void Hold(Buttons button, double holdS, string pattern, double forS = 2)
    {
        chip.PressAt(timeS, button, holdS + 0.2);
        expected.Add((timeS + holdS, timeS + holdS + forS, pattern));
        timeS += holdS + forS;
    }

    /// <summary>Work on many records takes longer than a screen may, so another screen has said that it is under way.</summary>
    private void Finishes(string pattern, double fromS, double withinS)
    {
        double seconds = chip.Panel.SecondsTo(pattern, fromS);
        output.WriteLine($"Finished after {seconds:F2} s");
        Assert.InRange(seconds, 0, withinS);
    }

    private void Check()
    {
        chip.HurryFromS = timeS + 5;
        chip.Boot();
        var shown = expected.Select(step => (step, Frame: chip.Panel.Frames.Last(frame => frame.AtS < step.ToS))).ToList();
        shown.ForEach(each => output.WriteLine($"{each.Frame.AtS - each.step.FromS:F2} s: {each.Frame.Text}"));
        Assert.All(shown, each => Assert.Matches(each.step.Pattern, each.Frame.Text));
        Assert.All(shown, each => Assert.InRange(each.Frame.AtS - each.step.FromS, 0, ScreenS));
    }
}
