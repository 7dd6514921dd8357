using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Firmware.Display;
using CuffMonitor.Firmware.Modes;
using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware;

/// <summary>The parts of the monitor that outlast any one screen.</summary>
internal sealed class Unit
{
    public const int People = 2;

    /// <summary>The <see cref="Person"/> whose readings are not kept.</summary>
    public const int Guest = People + 1;

    public readonly FrameBuffer Screen = new();
    public readonly Keypad Keys = new();
    public readonly IFlash Flash;
    public readonly ISerialPort Serial;
    public readonly IWallClock Clock;
    public readonly IRadio? Radio;
    public readonly Settings Settings;
    public readonly Counters Counters;
    public readonly MeasurementCycle Cycle;

    /// <summary>The stored calibration. Without one, no pressure is ever shown.</summary>
    public Calibration? Calibration;

    /// <summary>1, 2 or <see cref="Guest"/>.</summary>
    public int Person;

    /// <summary>Null except in a mode that <see cref="Mode.AllowsRadio"/>.</summary>
    public Transfer? Transfer;

    private readonly ReadingLog[] logs;

    public Unit(IFlash flash, ISerialPort serial, IWallClock clock, IRadio? radio = null)
    {
        Flash = flash;
        Serial = serial;
        Clock = clock;
        Radio = radio;
        Settings = new Settings(flash);
        Counters = new Counters(flash);
        Calibration = CalibrationFile.Load(flash);
        Cycle = new MeasurementCycle(Calibration ?? Calibration.Nominal);
        Person = Settings.Person;
        logs = new ReadingLog[] { new(flash, 1), new(flash, 2) };
    }

    public string PersonName => Person == Guest ? "Guest" : "Person " + Person.ToString();

    /// <summary>What has become of the chosen person's unsent readings; empty if there were none.</summary>
    public string RadioSign => Transfer != null && Transfer.Person == Person ? Transfer.Sign : "";

    public ReadingLog LogOf(int person) => logs[person - 1];

    /// <summary>What START leads to.</summary>
    public Mode Measure(Series series) =>
        Settings.CutOffFailed ? new CutOffCheckMode(this, series, ofStart: false) : new MeasuringMode(this, series);

    /// <summary>Starts or continues sending the chosen person's readings, if they have Bluetooth on.</summary>
    /// <returns>Whether a phone is in the middle of getting them.</returns>
    public bool TickTransfer(int elapsedMs)
    {
        if (Transfer == null || Transfer.Person != Person)
        {
            EndTransfer();
            Transfer = Radio == null ? null : new Transfer(this, Radio, asked: false, pairing: false);
        }

        Transfer?.Tick(elapsedMs);
        return Transfer != null && Transfer.Progress == Progress.Sending;
    }

    public void EndTransfer()
    {
        Transfer?.Stop();
        Transfer = null;
    }

    /// <summary>The clock does not depend on the flash, so it is set even if the note of that cannot be stored.</summary>
    public void SetClock(int seconds)
    {
        Clock.Now = Calendar.ToDateTime(seconds);
        if (!Settings.SetClockSetSeconds(seconds))
        {
            Counters.CountFailedWrite();
        }
    }
}
