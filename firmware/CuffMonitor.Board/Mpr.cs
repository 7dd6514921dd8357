using System.Device.I2c;
using CuffMonitor.Firmware;

namespace CuffMonitor.Board;

/// <summary>The second pressure sensor. A conversion takes 5 ms, so one tick asks for it and the next fetches it.</summary>
internal sealed class Mpr(Bus bus)
{
    private const int Address = 0x18;

    // The status byte. Bit 2 says that its memory failed its checksum, and bit 0 that its arithmetic saturated.
    private const int Powered = 0x40;
    private const int Busy = 0x20;
    private const int Failures = 0x05;

    private readonly I2cDevice device = bus.Open(Address);
    private readonly byte[] convert = [0xAA, 0x00, 0x00];
    private readonly byte[] answer = new byte[4];
    private State state;
    private int restingSinceUs;

    private enum State
    {
        Resting,
        Converting,

        /// <summary>A jammed bus holds a transfer for a second, so the rest is counted from the tick after it.</summary>
        Failed,
    }

    /// <summary>Call once a tick.</summary>
    public int Read(int timeUs)
    {
        if (state == State.Resting)
        {
            int restedUs = timeUs - restingSinceUs;
            if (restedUs is >= Inputs.SecondSensorRestUs or < 0)
            {
                state = Bus.Sent(device.Write(convert)) ? State.Converting : State.Failed;
            }

            return Inputs.NoReading;
        }

        int status = state == State.Converting && Bus.Sent(device.Read(answer)) ? answer[0] & (Powered | Busy | Failures) : 0;
        state = status == (Powered | Busy) ? State.Converting : State.Resting;
        restingSinceUs = timeUs;
        return status == Powered ? (answer[1] << 16) | (answer[2] << 8) | answer[3] : Inputs.NoReading;
    }
}
