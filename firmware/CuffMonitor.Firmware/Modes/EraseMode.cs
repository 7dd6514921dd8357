namespace CuffMonitor.Firmware.Modes;

/// <summary>Erases one person's readings, but only for a long press on a different button from the one that led here.</summary>
internal sealed class EraseMode : Mode
{
    private const int ConfirmMs = 3000;

    private bool confirmed;

    public EraseMode(Unit unit)
        : base(unit)
    {
    }

    public override void Enter() =>
        Show("Erase for good?\nAll readings\nof " + Unit.PersonName, "HOLD MEMORY: ERASE\nSTART: KEEP THEM");

    public override Mode Tick(Inputs inputs)
    {
        if (confirmed)
        {
            string outcome = Unit.LogOf(Unit.Person).Erase()
                ? "Erased\n" + Unit.PersonName + " has\nno readings."
                : "Not erased\nThe memory failed.\nAsk for service.";
            return new NoticeMode(Unit, outcome, new HomeMode(Unit));
        }

        if (Keys.Held(Buttons.Memory, ConfirmMs))
        {
            // The flash is slow, so the screen answers first.
            confirmed = true;
            Show("Erasing...");
            return this;
        }

        return (Keys.Pressed & ~Buttons.Memory) == Buttons.None ? this : new HomeMode(Unit);
    }
}
