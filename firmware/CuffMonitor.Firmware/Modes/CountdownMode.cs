using CuffMonitor.Firmware.Display;

namespace CuffMonitor.Firmware.Modes;

/// <summary>The pause between the readings of a series. It hides the last one, since seeing it can raise the next.</summary>
internal sealed class CountdownMode : Mode
{
    // The guidelines ask for a minute between readings.
    private const int PauseSeconds = 60;

    private readonly Series series;
    private readonly LiveScreen live;

    public CountdownMode(Unit unit, Series series)
        : base(unit)
    {
        this.series = series;
        live = new LiveScreen(unit.Screen) { CountsSeconds = true, Caption = new Caption("Keep the cuff on") };
    }

    public override void Enter() =>
        live.Begin("NEXT: READING " + (series.Count + 1).ToString() + " OF " + series.Length.ToString(), "ANY BUTTON STOPS");

    public override Mode Tick(Inputs inputs)
    {
        if (Keys.Pressed != Buttons.None)
        {
            return new ResultMode(Unit, series);
        }

        live.Number = PauseSeconds - AgeMs / 1000;
        if (live.Number <= 0)
        {
            return new MeasuringMode(Unit, series);
        }

        live.Step(AgeMs);
        return this;
    }
}
