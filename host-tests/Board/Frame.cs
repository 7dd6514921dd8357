using CuffMonitor.Firmware.Display;
using CuffMonitor.Tests.Display;

namespace CuffMonitor.Tests.Board;

/// <summary>What the panel showed from a moment on.</summary>
internal sealed record Frame(double AtS, byte[] Pixels)
{
    public string Text
    {
        get
        {
            var screen = new FrameBuffer();
            Pixels.CopyTo(screen.Pixels, 0);
            return Words.On(screen);
        }
    }
}
