namespace CuffMonitor.Firmware.Display;

/// <summary>
/// The screen while the cuff is in use: a symbol, a number and a caption. Its owner sets what should show, and
/// <see cref="Step"/> draws one small piece of the difference, allocating nothing, so that no sample is ever late.
/// </summary>
internal sealed class LiveScreen
{
    public const int NoNumber = -1;
    public const char NoSymbol = ' ';
    public const char Rising = '^';
    public const char Falling = '_';
    public const char Heart = '*';

    private const int NumberPage = 2;
    private const int UnitPage = 3;
    private const int CaptionPage = 5;
    private const int SymbolX = 14;
    private const int NumberX = 41;
    private const int UnitX = 92;

    // Faster digits cannot be read, and each change costs three pages on the I2C bus.
    private const int MsBetweenNumbers = 200;

    // About the work of drawing the number.
    private const int GlyphsPerStep = 3;

    public char Symbol = NoSymbol;
    public int Number = NoNumber;
    public bool CountsSeconds;
    public Caption? Caption;

    private readonly FrameBuffer screen;
    private readonly string seconds = "SEC";
    private readonly string mmHg = "mmHg";
    private string? shownUnit;
    private char shownSymbol = NoSymbol;
    private int shownNumber = int.MinValue;
    private int numberDueAtMs;
    private Caption? shownCaption;
    private int captionIndex;
    private int captionX;

    public LiveScreen(FrameBuffer screen) => this.screen = screen;

    /// <summary>Draws the parts that stay, and the first caption. This is slow, so it comes before the pump starts.</summary>
    public void Begin(string heading, string hint)
    {
        screen.Clear();
        Fonts.Label.DrawCentred(screen, heading, 0);
        Fonts.Label.DrawCentred(screen, hint, 7);
        if (Caption != null)
        {
            shownCaption = Caption;
            captionIndex = Caption.Length;
            Fonts.Text.Draw(screen, Caption.Text, Caption.Left, CaptionPage);
        }
    }

    public void Step(int nowMs)
    {
        string unit = CountsSeconds ? seconds : mmHg;
        if (Symbol != shownSymbol)
        {
            shownSymbol = Symbol;
            Fonts.Digits.Draw(screen, Symbol, SymbolX, NumberPage);
        }
        else if (unit != shownUnit)
        {
            shownUnit = unit;
            numberDueAtMs = nowMs;
            screen.Erase(UnitX, UnitPage, FrameBuffer.Width - UnitX);
            Fonts.Label.Draw(screen, unit, UnitX, UnitPage);
        }
        else if (nowMs >= numberDueAtMs && Number != shownNumber)
        {
            shownNumber = Number;
            numberDueAtMs = nowMs + MsBetweenNumbers;
            DrawNumber(Number > 999 ? 999 : Number);
        }
        else if (Caption != shownCaption)
        {
            shownCaption = Caption;
            captionIndex = 0;
            captionX = Caption == null ? 0 : Caption.Left;
            screen.Clear(CaptionPage, Fonts.Text.Pages);
        }
        else if (Caption != null && captionIndex < Caption.Length)
        {
            DrawMoreOf(Caption);
        }
    }

    private void DrawMoreOf(Caption caption)
    {
        for (int glyphs = 0; glyphs < GlyphsPerStep && captionIndex < caption.Length; glyphs++)
        {
            captionX = Fonts.Text.Draw(screen, caption.Text[captionIndex++], captionX, CaptionPage);
        }
    }

    private void DrawNumber(int value)
    {
        Font font = Fonts.Digits;
        int x = font.Draw(screen, value < 0 ? '-' : value < 100 ? ' ' : (char)('0' + value / 100), NumberX, NumberPage);
        x = font.Draw(screen, value < 0 ? '-' : value < 10 ? ' ' : (char)('0' + value / 10 % 10), x, NumberPage);
        font.Draw(screen, value < 0 ? '-' : (char)('0' + value % 10), x, NumberPage);
    }
}
