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

    private const int BeepMs = 120;

    // A longer tick, such as storing a reading, counts as this long, so that it swallows no beep.
    private const int LongestBeepStepMs = 30;

    // A coasting pump is a generator, and holds the rail up for a moment after the cut-off has acted.
    private const int CoastingMs = 500;

    private readonly Unit unit;
    private readonly SerialLink link;
    private Mode mode;
    private bool started;
    private int lastTimeUs;
    private int idleMs;
    private int beepMsLeft;
    private int coastingMsLeft;

    /// <param name="wokenByStart">This boot is a press of Start on a sleeping monitor, and no reset or power-up.</param>
    public Controller(IFlash flash, ISerialPort serial, IWallClock clock, bool wokenByStart = false, IRadio? radio = null)
    {
        unit = new Unit(flash, serial, clock, radio);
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
        bool pumped = outputs.PumpDrive > 0;

        // This comes before any mode has a say, so that no screen can keep the cuff inflated.
        if (pressed && cycle.Phase != Phase.Idle)
        {
            cycle.Stop(cutOffMissedIt: keys.Pressed == Buttons.Start && inputs.RailOn && !pumped && coastingMsLeft == 0);
        }

        cycle.Tick(inputs, outputs);
        coastingMsLeft = pumped ? CoastingMs : coastingMsLeft > elapsedMs ? coastingMsLeft - elapsedMs : 0;
        outputs.Beep = beepMsLeft > 0 && Beep(elapsedMs);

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

    private bool Beep(int elapsedMs)
    {
        beepMsLeft -= elapsedMs < LongestBeepStepMs ? elapsedMs : LongestBeepStepMs;
        return beepMsLeft / BeepMs % 2 == 1;
    }

    private void Switch(Mode next)
    {
        if (next.UsesCuff)
        {
            link.Suspend();
        }

        if (!next.AllowsRadio)
        {
            unit.EndTransfer();
        }

        if (mode.UsesCuff && unit.Cycle.Problem == Problem.CutOffFault)
        {
            unit.Settings.SetCutOffFailed(true);
        }

        unit.Keys.Spend();
        idleMs = 0;
        beepMsLeft = unit.Settings.Beeps ? 2 * BeepMs * next.Beeps : 0;
        mode = next;
        mode.Enter();
    }

    private void Rest(int elapsedMs, bool pressed)
    {
        idleMs = link.Tick(elapsedMs) || pressed ? 0 : idleMs + elapsedMs;
        bool empty = unit.Cycle.PressureMmHg <= CuffMode.EmptyMmHg;
        bool settled = empty && idleMs >= HousekeepingDelayMs && beepMsLeft <= 0;
        bool sending = empty && mode.AllowsRadio && (settled || unit.Transfer != null) && unit.TickTransfer(elapsedMs);
        WantsSleep = idleMs >= mode.SleepAfterMs && !sending;
        if (WantsSleep || !empty)
        {
            unit.EndTransfer();
        }

        if (WantsSleep || settled)
        {
            unit.Counters.Flush();
        }

        if (WantsSleep && unit.Cycle.Reading != null)
        {
            // No measurement can prove START's line into the cut-off, so each sitting ends with that. Its cycle leaves no reading.
            WantsSleep = false;
            Switch(new CutOffCheckMode(unit, null, ofStart: true));
        }
        else if (WantsSleep)
        {
            unit.Screen.Clear();
        }
    }
}
