namespace CuffMonitor.Firmware.Modes;

/// <summary>A message that stays until a button is pressed.</summary>
internal sealed class NoticeMode : Mode
{
    private readonly string message;
    private readonly Mode next;

    public NoticeMode(Unit unit, string message, Mode next)
        : base(unit)
    {
        this.message = message;
        this.next = next;
        SleepAfterMs = next.SleepAfterMs;
    }

    /// <summary>Counts a choice that could not be stored, and says so.</summary>
    public static NoticeMode NotSaved(Unit unit, Mode next)
    {
        unit.Counters.CountFailedWrite();
        return new NoticeMode(unit, "Not saved\nThe memory failed.\nAsk for service.", next);
    }

    public override void Enter() => Show(message, message.Split('\n').Length < 4 ? "PRESS ANY BUTTON" : "");

    public override Mode Tick(Inputs inputs) => Keys.Pressed == Buttons.None ? this : next;
}
