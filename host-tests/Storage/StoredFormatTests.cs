using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator.Ports;
using CuffMonitor.Tests.Household;

namespace CuffMonitor.Tests.Storage;

/// <summary>
/// The files in <c>format-1</c>, their listing and <c>format-1-longer</c> were packed with Python's struct and zlib, not by the firmware.
/// Every later version must open them, so they are never regenerated.
/// </summary>
public class StoredFormatTests
{
    private readonly User user;

    public StoredFormatTests()
    {
        var flash = new MemoryFlash();
        foreach (string path in Directory.GetFiles(Repository.PathOf("host-tests/Storage/format-1")))
        {
            flash.Files[Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        user = new User(flash: flash);
    }

    [Fact]
    public void Its_readings_are_listed_with_the_identities_they_always_had() => Assert.Equal(
        [.. File.ReadLines(Repository.PathOf("host-tests/Storage/format-1-listing.csv")), "ok listed=7 damaged=1"],
        user.Ask("list"));

    [Fact]
    public void Its_settings_and_counters_are_read()
    {
        Assert.StartsWith("Person 2, 3 times", user.Sees);
        Assert.Equal(["clock-set=2026-03-01T12:00:00", "readings=3", "limits=us", "beeper=on", "ok"], user.Ask("settings")[1..]);
        Assert.Equal(
            ["readings=9", "poor-signal=2", "stopped=3", "cuff-problems=4", "low-battery=5", "device-faults=6", "failed-writes=1", "ok"],
            user.Ask("counters"));
    }

    [Fact]
    public void Its_calibration_is_read()
    {
        Calibration calibration = CalibrationFile.Load(user.Flash);
        Assert.Equal(
            [(400, 0), (2650, 150), (4700, 288)],
            Enumerable.Range(0, calibration.Points).Select(i => (calibration.CountsAt(i), calibration.MmHgAt(i))));
    }

    // It was not taken on this unit, which it reads 2% high.
    [Fact]
    public void Its_calibration_measures()
    {
        Dsp.Reading reading = user.Measure();

        Assert.False(user.Cycle.Calibration.IsPaired);
        Assert.InRange(reading.Systolic, 115, 127);
        Assert.InRange(reading.Diastolic, 75, 87);
    }

    [Fact]
    public void Its_longer_files_add_the_beeper_and_the_second_sensor()
    {
        Assert.False(CalibrationFile.Load(user.Flash).IsPaired);
        foreach (string path in Directory.GetFiles(Repository.PathOf("host-tests/Storage/format-1-longer"), "*.a"))
        {
            user.Flash.Files[Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        Assert.False(new Settings(user.Flash).Beeps);
        Assert.Equal(150 << 8, CalibrationFile.Load(user.Flash).FromSecondQ8(38700));
    }

    [Fact]
    public void A_setting_that_it_lacks_can_be_made_and_leaves_the_others()
    {
        user.Ask("set beeper off");
        user.Reboot();

        Assert.Equal(["clock-set=2026-03-01T12:00:00", "readings=3", "limits=us", "beeper=off", "ok"], user.Ask("settings")[1..]);
    }

    [Fact]
    public void New_readings_go_on_from_its_last()
    {
        user.Store(1, Records.Of(133, 77));
        Assert.Equal([1, 2, 3, 4, 5, 7, 8], Records.Stored(user.Flash).Select(record => record.Number));
    }
}
