using CuffMonitor.Board.Simulated;

namespace System.IO.Ports;

internal sealed class SerialPort(string portName, int baudRate = 9600)
{
    private readonly Chip chip = Chip.Current;

    public int BytesToRead => chip.SerialBytesWaiting;

    public int ReceivedBytesThreshold
    {
        get => chip.SerialEventThreshold;
        set => chip.SerialEventThreshold = value;
    }

    public void Open() => chip.OpenSerial(portName, baudRate);

    public int Read(byte[] buffer, int offset, int count)
    {
        for (int i = 0; i < count; i++)
        {
            buffer[offset + i] = chip.ReadSerial();
        }

        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        for (int i = 0; i < count; i++)
        {
            chip.WriteSerial(buffer[offset + i]);
        }
    }
}
