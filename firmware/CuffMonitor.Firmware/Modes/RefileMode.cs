using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>Moves a reading or a series from the chosen person to the other, or deletes it.</summary>
internal sealed class RefileMode(Unit unit, Series series) : Mode(unit)
{
    /// <summary>How long a button is held to get here.</summary>
    public const int HoldMs = 2000;

    private int owner = unit.Person;
    private bool confirmed;

    public override void Enter()
    {
        Record record = series.Summary();
        string when = record.TimeSeconds == Record.NoTime
            ? "No date"
            : Calendar.Date(record.TimeSeconds) + " " + Calendar.Time(record.TimeSeconds);
        string all = "All " + series.Count.ToString();
        string choice = owner == Unit.Guest
            ? (series.Count == 1 ? "Nobody: delete it" : all + ": delete")
            : (series.Count == 1 ? "" : all + ": ") + "Person " + owner.ToString();
        Show(
            "Whose is " + record.Reading.Systolic.ToString() + "/" + record.Reading.Diastolic.ToString() + "?\n" + when + "\n" + choice,
            "PERSON: NEXT  START: OK\nMEMORY: CANCEL");
    }

    public override Mode Tick(Inputs inputs)
    {
        if (confirmed)
        {
            return new NoticeMode(Unit, Refile(), new HomeMode(Unit));
        }

        if (Keys.Pressed == Buttons.Person)
        {
            // Own, other, delete: the presses that move one person's reading must not delete the other's.
            owner = Unit.Person != 2 ? owner % Unit.Guest + 1 : owner == 1 ? Unit.Guest : owner - 1;
            Enter();
            return this;
        }

        if (Keys.Pressed == Buttons.Start && owner != Unit.Person)
        {
            // The flash is slow, so the screen answers first.
            confirmed = true;
            Show(owner == Unit.Guest ? "Deleting..." : "Moving...");
            return this;
        }

        return Keys.Pressed == Buttons.None ? this : new HomeMode(Unit);
    }

    // The copy is stored before the original goes, so that a power cut may leave both but never neither.
    private string Refile()
    {
        for (int i = 0; i < series.Count; i++)
        {
            Record record = series[i];
            Record copy = new(record.Reading)
            {
                TimeSeconds = record.TimeSeconds,
                LooseCuff = record.LooseCuff,
                SeriesPlace = series.Count == 1 ? 0 : record.SeriesPlace,
                Nonce = record.Nonce,
                Refiled = true,
            };
            bool stored = Unit.Person != Unit.Guest;
            if ((owner != Unit.Guest && !Unit.LogOf(owner).Append(copy)) || (stored && !Unit.LogOf(Unit.Person).Remove(record.Number)))
            {
                Unit.Counters.CountFailedWrite();
                return "Not finished\nThe memory failed.\nAsk for service.";
            }
        }

        if (owner == Unit.Guest)
        {
            return series.Count == 1 ? "Deleted\nThe reading\nis gone."
                : "Deleted\nAll " + series.Count.ToString() + " readings\nare gone.";
        }

        Unit.Person = owner;
        Unit.Settings.SetPerson(owner);
        return "Moved\nIt now belongs\nto " + Unit.PersonName + ".";
    }
}
