using CuffMonitor.Firmware.Display;

namespace CuffMonitor.Firmware.Modes;

/// <summary>
/// One state of the monitor as its user sees it: a screen, and what the buttons do there. Only the current one is in RAM.
/// </summary>
internal abstract class Mode
{
    /// <summary>Time since <see cref="Enter"/>, kept by the controller.</summary>
    public int AgeMs;

    /// <summary>
    /// The cuff may be inflated, so flash, serial commands and sleep must wait, and <see cref="Tick"/> must not allocate.
    /// </summary>
    public bool UsesCuff;

    /// <summary>
    /// How long the mode may go without a button or a serial command. It outlasts the arm's rest (S5), which sleep forgets.
    /// </summary>
    public int SleepAfterMs = 2 * 60_000;

    protected readonly Unit Unit;
    protected readonly Keypad Keys;

    protected Mode(Unit unit)
    {
        Unit = unit;
        Keys = unit.Keys;
    }

    /// <summary>How many beeps announce it.</summary>
    public virtual int Beeps => 0;

    /// <summary>The radio may run. It is stopped before any other mode begins.</summary>
    public virtual bool AllowsRadio => false;

    /// <summary>Draws the first screen. The cuff is not in use yet.</summary>
    public abstract void Enter();

    /// <returns>This mode, or the one that follows it.</returns>
    public abstract Mode Tick(Inputs inputs);

    protected void Show(string message, string hints = "") => MessageScreen.Draw(Unit.Screen, message, hints);
}
