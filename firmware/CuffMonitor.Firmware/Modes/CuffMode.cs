using CuffMonitor.Firmware.Advice;
using CuffMonitor.Firmware.Display;

namespace CuffMonitor.Firmware.Modes;

/// <summary>
/// Runs one cycle of the pneumatics and shows it live. Nothing here allocates between the start and the end of the cycle.
/// </summary>
internal abstract class CuffMode : Mode
{
    /// <summary>The most that counts as an empty cuff.</summary>
    public const int EmptyMmHg = 15;

    // S4: open valves empty the fullest cuff within this time.
    private const int LongestVentMs = 10_000;

    protected readonly MeasurementCycle Cycle;
    protected readonly LiveScreen Live;
    protected readonly Caption Resting = new("Resting your arm");

    /// <summary>What the cycle measures with.</summary>
    protected Calibration Calibration;
    protected bool HidesPressure;

    private readonly Caption releasing = new("Releasing air");
    private readonly Caption takeOff = new("Take the cuff off!");
    private Stage stage;
    private bool stuck;
    private int ventingFromMs;
    private int lastSamples;
    private bool drawingPutOff;

    protected CuffMode(Unit unit)
        : base(unit)
    {
        UsesCuff = true;
        Cycle = unit.Cycle;
        Calibration = unit.Calibration ?? Calibration.Nominal;
        HidesPressure = unit.Calibration == null;
        Live = new LiveScreen(unit.Screen);
    }

    private enum Stage
    {
        Drawn,
        Prepared,
        Begun,
    }

    public override int Beeps => 1;

    /// <summary>The cycle's problem, unless the cuff then failed to empty, which matters more than why it was vented.</summary>
    protected Problem Outcome => stuck && !ProblemAdvice.IsDeviceFault(Cycle.Problem) ? Problem.ValveFault : Cycle.Problem;

    public sealed override Mode Tick(Inputs inputs)
    {
        // The cycle begins a tick after any slow work, so that its first sample is not late.
        if (stage != Stage.Begun)
        {
            stage = stage == Stage.Drawn && Keys.Pressed == Buttons.None && Prepare() ? Stage.Prepared : Stage.Begun;
            if (stage == Stage.Prepared)
            {
                return this;
            }

            Cycle.Calibration = Calibration;
            Begin();
            if (Keys.Pressed != Buttons.None)
            {
                Cycle.Stop();
            }

            return this;
        }

        MeasurementCycle cycle = Cycle;
        LiveScreen live = Live;
        Phase phase = cycle.Phase;
        if (phase == Phase.Idle)
        {
            return End();
        }

        live.Number = HidesPressure ? LiveScreen.NoNumber : cycle.PressureMmHg;
        live.Symbol = phase == Phase.Inflating ? LiveScreen.Rising : cycle.HeartVisible ? LiveScreen.Heart : LiveScreen.NoSymbol;
        live.CountsSeconds = phase == Phase.Resting;
        if (phase == Phase.Resting)
        {
            live.Number = cycle.RestSecondsLeft;
            live.Caption = Resting;
        }
        else
        {
            Follow(phase, inputs);
        }

        if (phase == Phase.Venting)
        {
            stuck = AgeMs - ventingFromMs > LongestVentMs && cycle.PressureMmHg > EmptyMmHg;
            live.Symbol = LiveScreen.Falling;
            live.Number = cycle.Problem == Problem.SensorFault ? LiveScreen.NoNumber : live.Number;
            live.Caption = ProblemAdvice.IsDeviceFault(Outcome) ? takeOff : releasing;
        }
        else
        {
            ventingFromMs = AgeMs;
        }

        // A tick that analyses a sample is the dearest, so the drawing waits, but never for two ticks running.
        int samples = cycle.SampleCount;
        drawingPutOff = samples != lastSamples && !drawingPutOff;
        lastSamples = samples;
        if (!drawingPutOff)
        {
            live.Step(AgeMs);
        }

        return this;
    }

    /// <summary>For work that would keep the first screen waiting.</summary>
    /// <returns>Whether there was any.</returns>
    protected virtual bool Prepare() => false;

    protected abstract void Begin();

    /// <summary>Called every tick from zeroing on, to set the caption and watch the pressure.</summary>
    protected abstract void Follow(Phase phase, Inputs inputs);

    /// <summary>The cycle is over and the valves are open.</summary>
    protected abstract Mode End();
}
