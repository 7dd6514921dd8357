using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator.Ports;

namespace CuffMonitor.Cli.Device;

/// <summary>The phone on the page, and the radio that it talks to. Both outlast a repair of the monitor.</summary>
internal sealed class Handset
{
    private const int MostShown = 50;

    private string _news = "";

    public Handset(IFlash flash)
    {
        // No other phone can have been paired with this flash.
        Phone.Bonded = new BluetoothFile(flash, person: 1).Paired;
        Radio.Phones.Add(Phone);
    }

    public VirtualPhone Phone { get; } = new();

    public VirtualRadio Radio { get; } = new() { Random = Random.Shared };

    public void Pair()
    {
        Phone.WantsToPair = true;
        _news = "";
    }

    public void Type(int code) => _news = Radio.Type(code) ? "" : "That is not the code on the monitor. Pair again for a new one.";

    public void SetClock(DateTime now) => _news = Radio.Served switch
    {
        null => "Not connected. Choose Connect now in the monitor's settings.",
        PhoneLink link when link.WriteTime(GattValues.CurrentTime(Calendar.Seconds(now))) => "The monitor has taken this computer's time.",
        _ => "The monitor refused the time. Choose Connect now in its settings.",
    };

    public View Look() => new(Status(), _news, Phone.InRange, Radio.AwaitsCode, Phone.Received.Count, Newest());

    private string[] Newest() => [.. Phone.Received.TakeLast(MostShown).Reverse().Select(Convert.ToHexString)];

    private string Status() => (Phone.Bonded ? "Paired. " : "Not paired. ") + (
        !Radio.IsOn ? "The monitor's radio is off."
        : !Phone.InRange ? "Out of range."
        : Radio.AwaitsCode ? "Type the code that the monitor shows."
        : Radio.Served is PhoneLink link ? $"Connected. Monitor's battery {link.BatteryPercent}%."
        : "The monitor's radio is on.");

    /// <param name="Values">The newest measurements in hex, newest first. The page decodes them, as an app would.</param>
    internal sealed record View(string Status, string News, bool InRange, bool AwaitsCode, int Count, string[] Values);
}
