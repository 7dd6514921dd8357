using CuffMonitor.Firmware.Advice;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>One setting a screen: Memory moves on, Start changes it, Person leaves.</summary>
internal sealed class SettingsMode : Mode
{
    private const int ClockItem = 0;
    private const int ReadingsItem = 1;
    private const int LimitsItem = 2;
    private const int BeeperItem = 3;
    private const int EraseItem = 4;

    private int item;

    public SettingsMode(Unit unit, int item)
        : base(unit) => this.item = item;

    public override int Beeps => item == BeeperItem ? 1 : 0;

    public override void Enter()
    {
        Settings settings = Unit.Settings;
        int now = Calendar.Seconds(Unit.Clock);
        string message = item switch
        {
            ClockItem => "Clock\n" + (now == Record.NoTime ? "not set" : Calendar.Date(now) + "\n" + Calendar.Time(now)),
            ReadingsItem => "START takes\n" + (settings.Readings == 1 ? "one reading" : "three readings\nand averages."),
            LimitsItem => "Pressure limits\n" + (settings.Guideline == Guideline.American ? "US" : "European"),
            BeeperItem => "Beeper\n" + (settings.Beeps ? "on" : "off"),
            _ => "Erase memory\nof " + Unit.PersonName,
        };
        Show(message, (item == EraseItem ? "START: ERASE" : "START: CHANGE") + "\nMEMORY: NEXT");
    }

    public override Mode Tick(Inputs inputs)
    {
        if (Keys.Pressed == Buttons.Start)
        {
            return Change();
        }

        if (Keys.Pressed == Buttons.None)
        {
            return this;
        }

        item++;
        return Keys.Pressed != Buttons.Memory || (Unit.Person == Unit.Guest && item > BeeperItem) ? new HomeMode(Unit)
            : item <= EraseItem ? new SettingsMode(Unit, item)
            : Unit.Radio == null ? new HomeMode(Unit)
            : new BluetoothMode(Unit, Unit.Radio);
    }

    private Mode Change()
    {
        if (item is ClockItem or EraseItem)
        {
            return item == ClockItem ? new ClockMode(Unit) : new EraseMode(Unit);
        }

        Settings settings = Unit.Settings;
        bool saved = item == ReadingsItem ? settings.SetReadings(settings.Readings == 1 ? Series.FullLength : 1)
            : item == BeeperItem ? settings.SetBeeps(!settings.Beeps)
            : settings.SetGuideline(settings.Guideline == Guideline.European ? Guideline.American : Guideline.European);
        Mode again = new SettingsMode(Unit, item);
        return saved ? again : NoticeMode.NotSaved(Unit, again);
    }
}
