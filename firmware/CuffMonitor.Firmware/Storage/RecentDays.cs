using CuffMonitor.Firmware.Advice;

namespace CuffMonitor.Firmware.Storage;

/// <summary>
/// Averages the home week or, while that is not complete, the last seven days. It goes through the log twice, one record a
/// step because each takes a slow chip 20 ms: to choose the week, and to add up.
/// </summary>
internal sealed class RecentDays(ReadingLog log, int nowSeconds, Guideline guideline)
{
    private const int SecondsPerHour = 3600;

    // A clock that was wrong for a while leaves old dates among the new, so one old reading does not end the search.
    private const int OldReadingsToEnd = 12;

    public readonly Average All = new();
    public readonly Average Mornings = new();
    public readonly Average Evenings = new();

    /// <summary>Those of any reading in the week, since it, or in the last seven days.</summary>
    public Finding Alerts;

    public bool IsComplete;
    public int FirstDay;

    // Null until the first pass has found a recent reading, and again in the second.
    private byte[]? tally;
    private int newestDay;
    private int number = log.Newest;
    private int oldInARow;

    /// <summary>Days since the start of 2020, each from dawn to dawn.</summary>
    public static int DayOf(int seconds) => (seconds - HomeWeekRule.DawnHour * SecondsPerHour) / Calendar.SecondsPerDay;

    public static int PartOf(int seconds) => HomeWeekRule.PartOf(seconds / SecondsPerHour % 24);

    /// <returns>False once the averages are complete.</returns>
    public bool Step()
    {
        if (number < log.Oldest || oldInARow == OldReadingsToEnd)
        {
            return NextPass();
        }

        // Putting the clock back for winter or for travel leaves recent readings a little in the future.
        Record? record = log.ReadKept(number--);
        if (record != null && record.TimeSeconds != Record.NoTime && record.TimeSeconds - nowSeconds < Calendar.SecondsPerDay)
        {
            oldInARow = Take(record, DayOf(record.TimeSeconds)) ? 0 : oldInARow + 1;
        }

        return true;
    }

    /// <returns>False if the record is too old to matter in this pass.</returns>
    private bool Take(Record record, int day)
    {
        bool recent = nowSeconds - record.TimeSeconds < HomeWeekRule.Days * Calendar.SecondsPerDay;
        int part = PartOf(record.TimeSeconds);
        if (FirstDay == 0)
        {
            return Count(day, part, recent);
        }

        bool matters = recent || (IsComplete && day >= FirstDay);
        Alerts |= matters ? Ranking.Of(record.Reading, guideline) & Finding.Alerts : Finding.None;
        if (IsComplete ? day > FirstDay && day < FirstDay + HomeWeekRule.Days && part != HomeWeekRule.Midday : recent)
        {
            All.Add(record.Reading);
            (part == HomeWeekRule.Morning ? Mornings : Evenings).Add(record.Reading);
        }

        return matters;
    }

    private bool Count(int day, int part, bool recent)
    {
        if (recent && day > newestDay)
        {
            // Ages count from the newest day, which is nearly always that of the first record.
            newestDay = day;
            tally = new byte[2 * HomeWeekRule.TallyDays];
            number = log.Newest;
            return true;
        }

        if (tally == null)
        {
            return false;
        }

        int age = newestDay - day;
        HomeWeekRule.Count(tally, age, part);
        return recent || age < HomeWeekRule.Days || (age < HomeWeekRule.TallyDays && !HomeWeekRule.NewestIsComplete(tally));
    }

    private bool NextPass()
    {
        if (tally == null)
        {
            return false;
        }

        int age = HomeWeekRule.Latest(tally, HomeWeekRule.Days);
        IsComplete = HomeWeekRule.IsComplete(tally, age, HomeWeekRule.Days);
        FirstDay = newestDay - age;
        tally = null;
        number = log.Newest;
        oldInARow = 0;
        return true;
    }
}
