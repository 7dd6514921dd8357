using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Firmware.Service;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>Ready to measure or, without a calibration, asking for service.</summary>
internal sealed class HomeMode : Mode
{
    private const int SettingsHoldMs = 2000;
    private const int ServiceHoldMs = 5000;
    private const int RefreshMs = 500;

    private string shown = "";

    public HomeMode(Unit unit)
        : base(unit)
    {
    }

    public override bool AllowsRadio => true;

    private bool MustPairAgain => Unit.Transfer != null && Unit.Transfer.Progress == Progress.KeysLost;

    public override void Enter() => Refresh();

    public override Mode Tick(Inputs inputs)
    {
        if (Keys.Held(Buttons.Memory | Buttons.Person, ServiceHoldMs))
        {
            return new ServiceCodeMode(Unit);
        }

        if (Unit.Calibration == null)
        {
            return this;
        }

        // Something lying on all the buttons must not start the pump.
        if (Keys.Pressed == Buttons.Start && Keys.Down == Buttons.Start)
        {
            return Unit.Measure(new Series(Unit.Settings.Readings));
        }

        if (Keys.Held(Buttons.Person, SettingsHoldMs))
        {
            return new SettingsMode(Unit, 0);
        }

        if (Keys.Held(Buttons.Memory, SettingsHoldMs) && MustPairAgain)
        {
            return new PhoneMode(Unit, Unit.Radio!, pairing: true);
        }

        if (Keys.Clicked == Buttons.Memory)
        {
            return new WeekMode(Unit);
        }

        if (Keys.Clicked == Buttons.Person)
        {
            Unit.Person = Unit.Person % Unit.Guest + 1;
            Refresh();
        }
        else if (AgeMs >= RefreshMs)
        {
            Refresh();
        }

        return this;
    }

    // The clock, the battery and the serial link can all change this screen without a button.
    private void Refresh()
    {
        AgeMs = 0;
        int now = Calendar.Seconds(Unit.Clock);
        bool low = Unit.Cycle.Battery.IsLow;
        bool unset = now == Record.NoTime;
        string status = low ? "Batteries low" + (unset ? "\nClock not set" : "") : unset ? "Clock not set" : Calendar.DayAndTime(now);
        string message = Unit.Calibration == null
            ? "Service needed\nThis monitor must\nbe calibrated\nbefore use."
            : Unit.PersonName + (Unit.Settings.Readings == 1 ? "" : ", 3 times") + "\nPress START\n" + status;
        string sign = Unit.RadioSign;
        string news = sign == "" ? (unset ? "MEMORY: SET THE CLOCK\n" : "")
            : MustPairAgain ? "HOLD MEMORY: PAIR AGAIN\n"
            : "PHONE: " + sign + "\n";
        string hints = Unit.Calibration == null || (low && unset) ? "" : news + "HOLD PERSON: SETTINGS";
        if (message + hints != shown)
        {
            shown = message + hints;
            Show(message, hints);
        }
    }
}
