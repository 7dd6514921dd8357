using CuffMonitor.Firmware.Display;

namespace CuffMonitor.Firmware.Modes;

/// <summary>
/// A whole cycle without air, for the proofs that can only end one: of the latch and the timer, or of START's line.
/// Once the cut-off has failed, both come before a measurement, and passing them, as after a repair, lets the pump run again.
/// </summary>
/// <param name="series">What to measure afterwards; null if the monitor is about to sleep.</param>
internal sealed class CutOffCheckMode(Unit unit, Series? series, bool ofStart) : CuffMode(unit)
{
    private readonly Caption checking = new("Checking");
    private bool interrupted;

    public override int Beeps => series == null ? 0 : base.Beeps;

    public override void Enter() => Live.Begin("SAFETY CHECK", "ANY BUTTON STOPS");

    protected override void Begin()
    {
        if (ofStart)
        {
            Cycle.HoldToProveStart();
        }
        else
        {
            Cycle.Hold(0);
        }
    }

    protected override void Follow(Phase phase, Inputs inputs)
    {
        Live.Caption = checking;
        interrupted |= Keys.Pressed != Buttons.None;
        Cycle.Release();
    }

    protected override Mode End()
    {
        // A button ends the last proof early, and leaves no problem behind.
        Problem problem = Outcome == Problem.None && (interrupted || Keys.Pressed != Buttons.None) ? Problem.Stopped : Outcome;
        if (series == null)
        {
            // Any other problem, such as flat cells, is met and named at the next measurement.
            return problem == Problem.CutOffFault ? new ProblemMode(Unit, new Series(1), problem)
                : problem == Problem.Stopped ? new HomeMode(Unit)
                : new AsleepMode(Unit);
        }

        if (problem != Problem.None)
        {
            return new ProblemMode(Unit, series, problem);
        }

        if (!ofStart)
        {
            return new CutOffCheckMode(Unit, series, ofStart: true);
        }

        Unit.Settings.SetCutOffFailed(false);
        return new MeasuringMode(Unit, series);
    }
}
