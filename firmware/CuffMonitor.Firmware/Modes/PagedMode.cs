using CuffMonitor.Firmware.Advice;

namespace CuffMonitor.Firmware.Modes;

/// <summary>
/// Numbers, which stay until a button turns to the pages about them. Only urgent pages come up by themselves, in turn with the
/// numbers. Pages are made when they are wanted, which keeps the first screen quick and the heap small.
/// </summary>
internal abstract class PagedMode(Unit unit) : Mode(unit)
{
    private const int NumbersMs = 10_000;

    // Time for a slow reader to get through a dozen words.
    private const int PageMs = 8000;

    /// <summary>Urgent pages are taking turns with the numbers. A button ends that.</summary>
    protected bool Cycling;

    /// <summary>Counted from 1; 0 is the numbers.</summary>
    protected int Page;

    public override bool AllowsRadio => true;

    protected abstract void DrawNumbers();

    /// <returns>The pages, each followed by <see cref="ReadingAdvice.PageEnd"/>; the urgent ones come first.</returns>
    protected abstract string Pages(bool urgentOnly);

    protected void ShowNumbers(bool urgent)
    {
        Cycling = urgent;
        Page = 0;
        AgeMs = 0;
        DrawNumbers();
    }

    protected void TurnIfDue()
    {
        if (Cycling && AgeMs >= (Page == 0 ? NumbersMs : PageMs))
        {
            Turn();
        }
    }

    /// <summary>After the last page come the numbers again.</summary>
    protected void Turn()
    {
        AgeMs = 0;
        string[] pages = Pages(Cycling).Split(ReadingAdvice.PageEnd[0]);
        Page = (Page + 1) % pages.Length;
        if (Page == 0)
        {
            DrawNumbers();
        }
        else
        {
            Show(pages[Page - 1]);
        }
    }
}
