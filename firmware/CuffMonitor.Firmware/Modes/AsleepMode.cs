namespace CuffMonitor.Firmware.Modes;

/// <summary>Lets the monitor sleep at once.</summary>
internal sealed class AsleepMode : Mode
{
    public AsleepMode(Unit unit)
        : base(unit) => SleepAfterMs = 0;

    public override void Enter() => Unit.Screen.Clear();

    public override Mode Tick(Inputs inputs) => Keys.Pressed == Buttons.None ? this : new HomeMode(Unit);
}
