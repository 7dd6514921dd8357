using CuffMonitor.Firmware.Advice;
using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Firmware.Display;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>The reading just taken, or the average of a series.</summary>
internal sealed class ResultMode : PagedMode
{
    // A press meant to stop the cuff may land just after it has emptied.
    private const int DeafMs = 1000;

    private readonly Series series;
    private readonly ReadingAdvice advice;
    private bool listening;
    private bool adviceOwed;
    private Progress signShown;

    public ResultMode(Unit unit, Series series)
        : base(unit)
    {
        this.series = series;
        advice = new ReadingAdvice(series, unit.Settings.Guideline);
        adviceOwed = (advice.Findings & (Finding.Alerts | Finding.NotSaved)) != 0;
    }

    public override int Beeps => 2;

    public override void Enter() => ShowNumbers(adviceOwed);

    public override Mode Tick(Inputs inputs)
    {
        if (!listening)
        {
            listening = AgeMs >= DeafMs;
            Keys.Spend();
            DrawHint();
            return this;
        }

        int pageBefore = Page;
        bool again = Keys.Pressed == Buttons.Start && Keys.Down == Buttons.Start;
        bool refile = !series.SaveFailed && Keys.Held(Buttons.Person, RefileMode.HoldMs);
        if (again || refile || Keys.Clicked == Buttons.Person)
        {
            if (!adviceOwed)
            {
                return again ? Unit.Measure(new Series(Unit.Settings.Readings))
                    : refile ? new RefileMode(Unit, series)
                    : new HomeMode(Unit);
            }

            // No button leaves before every urgent page has been on the screen.
            Keys.Spend();
            Turn();
        }
        else if (Keys.Pressed == Buttons.Memory)
        {
            Cycling = false;
            Turn();
        }

        TurnIfDue();
        if (Page == 0 && Unit.Transfer != null && Unit.Transfer.Progress != signShown)
        {
            DrawSign(Unit.Transfer);
        }

        if (adviceOwed && Page != pageBefore)
        {
            adviceOwed = Page < advice.UrgentPages().Split(ReadingAdvice.PageEnd[0]).Length - 1;
        }

        return this;
    }

    protected override void DrawNumbers()
    {
        ResultScreen.Draw(Unit.Screen, advice.Headline, advice.Summary.Reading, Unit.PersonName.ToUpper());
        ResultScreen.DrawDetails(Unit.Screen, advice.Summary.Reading, series.Count);
        DrawHint();
        signShown = Progress.Preparing;
    }

    protected override string Pages(bool urgentOnly)
    {
        if (urgentOnly)
        {
            return advice.UrgentPages();
        }

        ReadingLog? log = Unit.Person == Unit.Guest || series.SaveFailed ? null : Unit.LogOf(Unit.Person);
        string whose = Unit.Person == Unit.Guest ? "Guest: not kept" : "Saved: " + Unit.PersonName;
        return advice.UrgentPages() + advice.OtherPages(log)
            + (log == null || advice.HasAlert ? "" : WeekGuide(log))
            + ReadingAdvice.If(Unit.Cycle.Battery.IsLow, "Batteries low\nChange all four\nsoon. Your\nreadings are kept.")
            + ReadingAdvice.If(!series.SaveFailed, whose + "\nTake the cuff off.\nWrong person?\nHold PERSON.");
    }

    // The hint appears when the buttons begin to work.
    private void DrawHint()
    {
        if (listening)
        {
            ResultScreen.DrawHint(Unit.Screen, "MEMORY: MORE");
        }
    }

    // Above the hint, and clear of the longest pulse.
    private void DrawSign(Transfer transfer)
    {
        const int SignPage = FrameBuffer.Pages - 2, SignWidth = 48;
        signShown = transfer.Progress;
        Unit.Screen.Erase(FrameBuffer.Width - SignWidth, SignPage, SignWidth);
        Fonts.Label.DrawRight(Unit.Screen, transfer.Sign, FrameBuffer.Width, SignPage);
    }

    private string WeekGuide(ReadingLog log)
    {
        int now = advice.Summary.TimeSeconds;
        if (now == Record.NoTime)
        {
            return "Clock not set\nThis has no date.\nTo set it, press\nPERSON, MEMORY." + ReadingAdvice.PageEnd;
        }

        int part = RecentDays.PartOf(now);
        Record? before = log.ReadKept(log.Newest - 1);
        bool second = before != null && RecentDays.DayOf(before.TimeSeconds) == RecentDays.DayOf(now)
            && RecentDays.PartOf(before.TimeSeconds) == part;
        return "Home week\n" + (part == HomeWeekRule.Midday ? "Only mornings and\nevenings count.\nNext: this evening."
            : !second ? "That was 1 of 2.\nRest a minute,\nthen press START."
            : part == HomeWeekRule.Morning ? "Morning done.\nTake two more\nthis evening."
            : "Evening done.\nTake two more\nin the morning.") + ReadingAdvice.PageEnd;
    }
}
