namespace CuffMonitor.Tests.Board;

/// <summary>The file's name, layout and defaults are those of the interpreter's configuration manager for the ESP32.</summary>
[Collection(nameof(WiredChip))]
public sealed class WiFiTests
{
    private const string Configuration = @"I:\con_WN1_0.sys";
    private const byte Disabled = 0x01, EnabledToConnectAndSmartConfig = 0x0E;
    private const int ByStart = 2, ByTimer = 4;

    // A chip that cannot set up its panel goes back to sleep at once, which keeps these tests quick.
    private readonly WiredChip chip = new() { Failing = "route Sda" };

    public WiFiTests() => chip.Flash.Files.Remove(WiredChip.WiFiOffMark);

    [Fact]
    public void A_missing_configuration_stops_nothing_and_is_looked_for_at_the_next_boot()
    {
        chip.Boot();
        Assert.True(Started());
        chip.SaveFile(Configuration, Block(EnabledToConnectAndSmartConfig));

        chip.Boot();

        Assert.Equal(Block(Disabled), chip.LoadFile(Configuration));
    }

    [Fact]
    public void A_new_unit_disables_WiFi_and_restarts_before_it_powers_a_sensor()
    {
        chip.SaveFile(Configuration, Block(EnabledToConnectAndSmartConfig));

        chip.Boot();

        Assert.Equal(Block(Disabled), chip.LoadFile(Configuration));
        Assert.True(chip.IsAsleep);
        Assert.Equal(ByTimer, chip.WakeupSource);
        Assert.False(Started());
    }

    [Fact]
    public void Later_boots_open_no_file_for_it_and_go_on()
    {
        chip.SaveFile(Configuration, Block(EnabledToConnectAndSmartConfig));
        chip.Boot();
        chip.Calls.Clear();

        chip.Boot();

        Assert.DoesNotContain(chip.Calls, call => call.Name == "file save");
        Assert.True(Started());
        Assert.Equal(ByStart, chip.WakeupSource);
    }

    [Fact]
    public void Storage_that_is_formatted_at_every_boot_does_not_make_it_restart_for_ever()
    {
        chip.SaveFile(Configuration, Block(EnabledToConnectAndSmartConfig));
        chip.WakeupSource = ByTimer;

        chip.Boot();

        Assert.Equal(Block(Disabled), chip.LoadFile(Configuration));
        Assert.True(Started());
        Assert.Equal(ByStart, chip.WakeupSource);
    }

    [Theory]
    [InlineData(Disabled, 0)]
    [InlineData(EnabledToConnectAndSmartConfig, 4)]
    public void A_configuration_that_is_off_or_of_another_layout_is_left_alone(byte options, int moreBytes)
    {
        byte[] stored = [.. Block(options), .. new byte[moreBytes]];
        chip.SaveFile(Configuration, [.. stored]);

        chip.Boot();

        Assert.Equal(stored, chip.LoadFile(Configuration));
        Assert.True(Started());
    }

    [Fact]
    public void Each_boot_tells_the_technician_whether_WiFi_runs()
    {
        chip.SaveFile(Configuration, Block(EnabledToConnectAndSmartConfig));

        chip.Boot();
        chip.Boot();

        Assert.Equal(["Wi-Fi is on until the next boot.", "Wi-Fi is off."], Reports());
    }

    [Fact]
    public void A_configuration_of_another_layout_is_reported_at_every_boot_and_never_called_off()
    {
        chip.SaveFile(Configuration, [.. Block(EnabledToConnectAndSmartConfig), 0]);

        chip.Boot();
        chip.Boot();

        Assert.Equal(Enumerable.Repeat("Wi-Fi may be on: its configuration has an unknown layout.", 2), Reports());
    }

    // Marker, id, authentication, encryption, radio, name, password, options.
    private static byte[] Block(byte options) => [.. "WN1\0"u8, 0, 0, 0, 0, 0, 0, 0, .. new byte[32], .. new byte[64], options];

    private List<string> Reports() => chip.Logged.FindAll(line => line.StartsWith("Wi-Fi", StringComparison.Ordinal));

    private bool Started() => chip.Calls.Exists(call => call.Name == "write SensorPower");
}
