namespace CuffMonitor.Firmware;

/// <summary>Turns the buttons' bouncing levels into presses, clicks and holds.</summary>
internal sealed class Keypad
{
    private const int AllButtons = 7;
    private const int NoSampleYet = -1;

    // A press needs two samples in a row, which rejects a spike. A release needs levels that stay put for longer than any bounce.
    private const int SettledMs = 36;

    // After a gap this long, one sample may be all that is ever seen of a press.
    private const int LateTickMs = 30;

    private const int RepeatAfterMs = 500;
    private const int RepeatEveryMs = 150;

    /// <summary>The debounced levels.</summary>
    public Buttons Down;

    /// <summary>The buttons that went down in this tick.</summary>
    public Buttons Pressed;

    /// <summary>
    /// A button that was pressed alone and came up in this tick, for screens where holding it means something else.
    /// </summary>
    public Buttons Clicked;

    /// <summary>+1 for Memory and -1 for Person, when pressed and then repeatedly while held.</summary>
    public int Step;

    private int previous = NoSampleYet;
    private int steadyMs;
    private int heldMs;
    private int nextRepeatMs;
    private bool spent;
    private bool chord;

    /// <summary>Exactly these buttons have been down for this long.</summary>
    public bool Held(Buttons buttons, int durationMs) => !spent && Down == buttons && heldMs >= durationMs;

    /// <summary>The buttons now down have done their job: holding or releasing them means nothing more.</summary>
    public void Spend() => spent = Down != Buttons.None;

    public void Tick(Buttons levels, int elapsedMs)
    {
        Pressed = Buttons.None;
        Clicked = Buttons.None;
        Step = 0;
        int raw = (int)levels & AllButtons;
        if (previous == NoSampleYet)
        {
            // The press that woke the monitor must not also start the pump.
            previous = 0;
            Down = (Buttons)raw;
            Spend();
        }

        if ((raw | previous | (int)Down) != 0)
        {
            Follow(Debounce(raw, elapsedMs), elapsedMs);
        }
    }

    private Buttons Debounce(int raw, int elapsedMs)
    {
        int confirmed = elapsedMs >= LateTickMs ? raw : raw & previous;
        steadyMs = raw != previous ? 0 : steadyMs < SettledMs ? steadyMs + elapsedMs : steadyMs;
        previous = raw;
        return (Buttons)(steadyMs >= SettledMs ? raw : confirmed | (int)Down);
    }

    private void Follow(Buttons down, int elapsedMs)
    {
        int direction = down == Buttons.Memory ? 1 : down == Buttons.Person ? -1 : 0;
        if (down == Down)
        {
            heldMs += elapsedMs;
            if (heldMs >= nextRepeatMs && !spent && !chord)
            {
                nextRepeatMs = heldMs + RepeatEveryMs;
                Step = direction;
            }

            return;
        }

        Pressed = down & ~Down;
        chord |= ((int)down & ((int)down - 1)) != 0;
        if (down == Buttons.None)
        {
            Clicked = spent || chord ? Buttons.None : Down;
            spent = false;
            chord = false;
        }
        else if (!chord)
        {
            spent = false;
            Step = direction;
        }

        Down = down;
        heldMs = 0;
        nextRepeatMs = RepeatAfterMs;
    }
}
