using CuffMonitor.Firmware.Display;
using CuffMonitor.Firmware.Modes;
using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Serial;

namespace CuffMonitor.Firmware;

/// <summary>The whole monitor, as a function of time and inputs. It never sleeps or touches a pin.</summary>
internal sealed class Controller
{
    // Long enough for the result to reach the panel before the flash is busy again.
    private const int HousekeepingDelayMs = 500;

    // In ticks, so that a long one, such as storing a reading, swallows no beep.
    private const int BeepTicks = 12;

    // A coasting pump is a generator, and holds the rail up for a moment after the cut-off has acted.
    private const int CoastingTicks = 50;

    private readonly Unit unit;
    private readonly SerialLink link;
    private Mode mode;
    private bool started;
    private int lastTimeUs;
    private int idleMs;
    private int beepTicksLeft;
    private int coastingTicksLeft;

    /// <param name="wokenByStart">This boot is a press of Start on a sleeping monitor, and no reset or power-up.</param>
    public Controller(IFlash flash, ISerialPort serial, IWallClock clock, bool wokenByStart = false)
    {
        unit = new Unit(flash, serial, clock);
        link = new SerialLink(unit);
        mode = wokenByStart ? WakeMode.IfReady(unit) : new HomeMode(unit);
    }

    public FrameBuffer Screen => unit.Screen;

    public MeasurementCycle Cycle => unit.Cycle;

    /// <summary>True from Start until the result or the problem has been drawn.</summary>
    public bool IsMeasuring => mode.UsesCuff;

    public bool IsBetweenReadings => mode is CountdownMode;

    /// <summary>Nothing has happened for a while and all is stored: the board may power down.</summary>
    public bool WantsSleep { get; private set; }

    public void Tick(Inputs inputs, Outputs outputs)
    {
        Unit unit = this.unit;
        Keypad keys = unit.Keys;
        MeasurementCycle cycle = unit.Cycle;
        bool booting = !started;
        int elapsedMs = Elapse(inputs.TimeUs);

        keys.Tick(inputs.Buttons, elapsedMs);
        bool pressed = keys.Pressed != Buttons.None;

        // This comes before any mode has a say, so that no screen can keep the cuff inflated.
        if (pressed && cycle.Phase != Phase.Idle)
        {
            cycle.Stop(cutOffMissedIt: keys.Pressed == Buttons.Start && inputs.RailOn && coastingTicksLeft == 0);
        }

        cycle.Tick(inputs, outputs);
        coastingTicksLeft = outputs.PumpDrive > 0 ? CoastingTicks : coastingTicksLeft > 0 ? coastingTicksLeft - 1 : 0;
        outputs.Beep = beepTicksLeft > 0 && --beepTicksLeft / BeepTicks % 2 == 1;

        // The first screen waits for the first reading of the battery, or it would warn of an empty one.
        if (booting)
        {
            mode.Enter();
        }

        if (WantsSleep)
        {
            if (pressed)
            {
                // A board wakes by booting, so this forgets what a boot forgets.
                WantsSleep = false;
                unit.Person = unit.Settings.Person;
                link.Suspend();
                Switch(keys.Down == Buttons.Start ? WakeMode.IfReady(unit) : new HomeMode(unit));
            }

            return;
        }

        mode.AgeMs += elapsedMs;
        Mode next = mode.Tick(inputs);
        if (next != mode)
        {
            Switch(next);
        }
        else if (!mode.UsesCuff)
        {
            Rest(elapsedMs, pressed);
        }
    }

    // What is left of a millisecond is carried into the next tick.
    private int Elapse(int timeUs)
    {
        int elapsedMs = (timeUs - lastTimeUs) / 1000;
        if (!started || elapsedMs < 0)
        {
            started = true;
            lastTimeUs = timeUs;
            return 0;
        }

        lastTimeUs += elapsedMs * 1000;
        return elapsedMs;
    }

    private void Switch(Mode next)
    {
        if (next.UsesCuff)
        {
            link.Suspend();
        }

        if (mode.UsesCuff && unit.Cycle.Problem == Problem.CutOffFault)
        {
            unit.Settings.SetCutOffFailed(true);
        }

        unit.Keys.Spend();
        idleMs = 0;
        beepTicksLeft = unit.Settings.Beeps ? 2 * BeepTicks * next.Beeps : 0;
        mode = next;
        mode.Enter();
    }

    private void Rest(int elapsedMs, bool pressed)
    {
        idleMs = link.Tick(elapsedMs) || pressed ? 0 : idleMs + elapsedMs;
        WantsSleep = idleMs >= mode.SleepAfterMs;
        if (WantsSleep || (idleMs >= HousekeepingDelayMs && unit.Cycle.PressureMmHg <= CuffMode.EmptyMmHg))
        {
            unit.Counters.Flush();
        }

        if (WantsSleep)
        {
            unit.Screen.Clear();
        }
    }
}
