namespace CuffMonitor.Firmware.Advice;

/// <summary>
/// Which readings make the home week's average, on the monitor and in the report. A day runs from dawn to dawn, and its age
/// is counted back from the day of the newest reading. A tally holds the count of each morning and evening, at twice the
/// day's age plus the part of the day.
/// </summary>
internal static class HomeWeekRule
{
    public const int Days = 7;

    /// <summary>The shortest protocol, which has no day to spare and so drops none.</summary>
    public const int ShortDays = 3;

    public const int LeastReadings = 12;
    public const int LeastDays = 3;

    public const int DawnHour = 4;
    public const int NoonHour = 12;

    public const int Morning = 0;
    public const int Evening = 1;
    public const int Midday = -1;

    /// <summary>How many days a tally covers.</summary>
    public const int TallyDays = LookBackDays + Days;

    private const int EveningHour = 17;

    // A complete week that is older than this no longer speaks for today.
    private const int LookBackDays = 30;

    public static int PartOf(int hour) => hour is >= EveningHour or < DawnHour ? Evening : hour < NoonHour ? Morning : Midday;

    public static int DroppedDays(int days) => days == Days ? 1 : 0;

    public static bool AreEnough(int mornings, int evenings, int days) =>
        mornings > 0 && evenings > 0 && mornings + evenings >= LeastReadings && days >= LeastDays;

    public static void Count(byte[] tally, int age, int part)
    {
        if (part != Midday && age is >= 0 and < TallyDays && tally[2 * age + part] < byte.MaxValue)
        {
            tally[2 * age + part]++;
        }
    }

    /// <returns>The age of the first day of the latest protocol with enough readings; or else, of the one under way.</returns>
    public static int Latest(byte[] tally, int days)
    {
        for (int last = 0; last <= LookBackDays; last++)
        {
            int first = FirstMeasured(tally, last, days);
            if ((last == 0 || Measured(tally, last)) && IsComplete(tally, first, days))
            {
                return first;
            }
        }

        return FirstMeasured(tally, 0, days);
    }

    /// <summary>The week that ends on the newest day has enough readings, so no older one matters.</summary>
    public static bool NewestIsComplete(byte[] tally) => IsComplete(tally, FirstMeasured(tally, 0, Days), Days);

    public static bool IsComplete(byte[] tally, int first, int days)
    {
        int mornings = 0, evenings = 0, measured = 0;
        for (int age = first - DroppedDays(days); age > first - days && age >= 0; age--)
        {
            mornings += tally[2 * age + Morning];
            evenings += tally[2 * age + Evening];
            measured += Measured(tally, age) ? 1 : 0;
        }

        return AreEnough(mornings, evenings, measured);
    }

    // The day to drop is the first on which the person measured, not an empty one before it.
    private static int FirstMeasured(byte[] tally, int last, int days)
    {
        int first = last + days - 1;
        while (first >= last && !Measured(tally, first))
        {
            first--;
        }

        return first < last ? last + days - 1 : first;
    }

    private static bool Measured(byte[] tally, int age) => tally[2 * age + Morning] + tally[2 * age + Evening] > 0;
}
