using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator.Ports;
using CuffMonitor.Tests.Storage;

namespace CuffMonitor.Tests.Bluetooth;

/// <summary>The sample <c>format-1-bluetooth</c> was packed with Python's struct and zlib, and is never regenerated.</summary>
public class BluetoothFileTests
{
    [Fact]
    public void The_released_format_opens_with_Bluetooth_off()
    {
        Owner owner = Open("format-1");
        owner.Wait(5);
        owner.Find("Bluetooth off for Person 2");

        Assert.Equal(0, owner.Radio.Starts);
    }

    [Fact]
    public void The_sample_has_it_on_for_person_1_who_has_sent_four_readings()
    {
        Owner owner = Open("format-1", "format-1-bluetooth");
        owner.Wait(5);
        Assert.Equal(0, owner.Radio.Starts);

        owner.Press(Buttons.Person, times: 2);
        owner.WaitForTheRadio();
        var rows = File.ReadLines(Repository.PathOf("host-tests/Storage/format-1-listing.csv")).Select(row => row.Split(','));
        Assert.Equal(rows.Where(row => row is [_, "1", "5" or "7", ..]).Select(row => int.Parse(row[4], provider: null)), owner.Got);
    }

    [Fact]
    public void A_power_cut_leaves_the_old_mark_or_the_new_and_the_rest_alone()
    {
        var before = new MemoryFlash();
        var first = new BluetoothFile(before, 1);
        Assert.True(first.SetOn(true) && first.SetHasPhone() && first.SetSent(3, 33) && new BluetoothFile(before, 2).SetSent(9, 99));

        foreach ((MemoryFlash flash, bool saved) in PowerCuts.In(before, flash => new BluetoothFile(flash, 1).SetSent(5, 55)))
        {
            BluetoothFile one = new(flash, 1), two = new(flash, 2);
            Assert.Equal(saved ? (5, 55) : (3, 33), (one.SentNumber, one.SentChecksum));
            Assert.Equal((true, true, false, 9), (one.On, one.Paired, two.On, two.SentNumber));
        }
    }

    [Fact]
    public void With_both_copies_damaged_it_is_off_and_no_phone_is_paired()
    {
        Owner owner = Open("format-1", "format-1-bluetooth");
        owner.Flash.Files["bluetooth.a"][9] ^= 1;
        owner.Flash.Files["bluetooth.b"][9] ^= 1;
        var file = new BluetoothFile(owner.Flash, 1);

        Assert.Equal((false, false, 0), (file.On, file.Paired, file.SentNumber));
    }

    private static Owner Open(params string[] samples)
    {
        var flash = new MemoryFlash();
        foreach (string path in samples.SelectMany(sample => Directory.GetFiles(Repository.PathOf($"host-tests/Storage/{sample}"))))
        {
            flash.Files[Path.GetFileName(path)] = File.ReadAllBytes(path);
        }

        return new Owner(new VirtualPhone { Bonded = true }, flash);
    }
}
