using System.Text.RegularExpressions;
using CuffMonitor.Firmware.Display;
using CuffMonitor.Tests.Display;

namespace CuffMonitor.Tests.Board;

/// <summary>An SSD1309, as far as page addressing goes.</summary>
internal sealed class Panel : II2cChip
{
    private static readonly int[] CommandsWithAnArgument = [0x20, 0x81, 0xA8, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB];

    private readonly FrameBuffer ram = new();
    private readonly Func<double> timeS;
    private int? awaiting;
    private int page;
    private int column;

    public Panel(Func<double> timeS)
    {
        this.timeS = timeS;
        PowerUp();
    }

    /// <summary>Every picture that it has shown, whole or half sent, and from when.</summary>
    public List<Frame> Frames { get; } = [];

    public bool IsLit { get; private set; }

    public string Shows => IsLit ? Words.On(ram) : "";

    /// <summary>How long after a moment these words first stood on it.</summary>
    public double SecondsTo(string pattern, double fromS) =>
        Frames.Find(frame => frame.AtS > fromS && Regex.IsMatch(frame.Text, pattern))?.AtS - fromS ?? double.PositiveInfinity;

    /// <summary>The RAM comes up full of noise.</summary>
    public void PowerUp()
    {
        new Random(1).NextBytes(ram.Pixels);
        IsLit = false;
    }

    // A control byte's top bit says that another one follows after a single byte, and its next bit that the bytes are pixels.
    public void Receive(byte[] bytes)
    {
        for (int at = 0; at < bytes.Length;)
        {
            byte control = bytes[at++];
            for (int end = (control & 0x80) != 0 ? at + 1 : bytes.Length; at < end; at++)
            {
                if ((control & 0x40) != 0)
                {
                    ram.Pixels[(page * FrameBuffer.Width) + column] = bytes[at];
                    column = (column + 1) % FrameBuffer.Width;
                }
                else
                {
                    Obey(bytes[at]);
                }
            }
        }

        if (IsLit && (Frames.Count == 0 || !Frames[^1].Pixels.SequenceEqual(ram.Pixels)))
        {
            Frames.Add(new Frame(timeS(), [.. ram.Pixels]));
        }
    }

    public byte[] Send(int count) => throw new NotSupportedException("The panel cannot be read over I2C.");

    private void Obey(byte value)
    {
        if (awaiting != null)
        {
            Assert.False(awaiting == 0x20 && value != 2, "Only page addressing is modelled.");
            awaiting = null;
            return;
        }

        Assert.False(value == 0x8D, "This controller has no charge pump.");
        awaiting = CommandsWithAnArgument.Contains(value) ? value : null;
        IsLit = value is 0xAE or 0xAF ? value == 0xAF : IsLit;
        page = value is >= 0xB0 and <= 0xB7 ? value & 7 : page;
        column = value <= 0x0F ? (column & 0xF0) | value : value <= 0x1F ? (column & 0x0F) | ((value & 7) << 4) : column;
    }
}
