using CuffMonitor.Dsp;
using CuffMonitor.Firmware.Display;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>Takes the next reading of a series, and stores it at once.</summary>
internal sealed class MeasuringMode : CuffMode
{
    private readonly Series series;
    private readonly Caption keepStill = new("Keep still");
    private readonly Caption listening = new("Checking rhythm");
    private int nonce;
    private bool interrupted;

    public MeasuringMode(Unit unit, Series series)
        : base(unit) => this.series = series;

    public override void Enter()
    {
        // Looking through the files now keeps that work from delaying the result.
        if (Unit.Person != Unit.Guest)
        {
            Unit.LogOf(Unit.Person).Survey();
        }

        string place = series.Length == 1 ? "" : ":  " + (series.Count + 1).ToString() + " OF " + series.Length.ToString();
        Live.Caption = Cycle.RestSecondsLeft > 0 ? Resting : keepStill;
        Live.Begin(Unit.PersonName.ToUpper() + place, "ANY BUTTON STOPS");
    }

    protected override bool Prepare()
    {
        if (Unit.Person == Unit.Guest || Unit.Person == Unit.Settings.Person)
        {
            return false;
        }

        Unit.Settings.SetPerson(Unit.Person);
        return true;
    }

    protected override void Begin() => Cycle.Start();

    protected override void Follow(Phase phase, Inputs inputs)
    {
        nonce = inputs.TimeUs + inputs.PulseCounts;
        Live.Caption = phase == Phase.Listening ? listening : keepStill;

        // A press while the air is already leaving spoils no reading, but must still keep the pump from starting again.
        interrupted |= Keys.Pressed != Buttons.None;
    }

    protected override Mode End()
    {
        Reading? reading = Cycle.Reading;
        Unit.Counters.Count(Outcome);
        if (Outcome != Problem.None || reading == null || reading.Status != ReadingStatus.Ok)
        {
            return new ProblemMode(Unit, series, Outcome);
        }

        Record record = new(reading)
        {
            TimeSeconds = Calendar.Seconds(Unit.Clock),
            LooseCuff = Cycle.LooseCuff,
            SeriesPlace = series.Length == 1 ? 0 : series.Count + 1,
            Nonce = nonce & 0xFFFF,
        };
        series.Add(record);
        if (Unit.Person != Unit.Guest && !Unit.LogOf(Unit.Person).Append(record))
        {
            series.SaveFailed = true;
            Unit.Counters.CountFailedWrite();
        }

        bool goesOn = series.Count < series.Length && !interrupted && Keys.Pressed == Buttons.None;
        return goesOn ? new CountdownMode(Unit, series) : new ResultMode(Unit, series);
    }
}
