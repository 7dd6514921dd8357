using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Bluetooth;

/// <summary>Walks through one person's unsent readings, oldest first and one record a call. It changes none of them.</summary>
internal sealed class Outbox
{
    /// <summary>The measurement whose turn it is; null until <see cref="Look"/> has found one.</summary>
    public byte[]? Next;

    /// <summary>How many have been taken.</summary>
    public int Count;

    /// <summary>The flash failed. Going on might pass over a whole reading, or send a deleted one.</summary>
    public bool Failed;

    private readonly ReadingLog log;
    private readonly BluetoothFile file;
    private int number;
    private Record? last;

    public Outbox(ReadingLog log, BluetoothFile file)
    {
        this.log = log;
        this.file = file;
        Failed = !log.Survey();

        // If the last reading sent is gone, by an erase or by age, all that are left came after it.
        Record? sent = log.Read(file.SentNumber);
        number = sent != null && sent.Checksum == file.SentChecksum ? sent.Number : log.Oldest - 1;
    }

    public bool IsEmpty => Next == null && number >= log.Newest;

    public void Look()
    {
        if (Next == null && !IsEmpty)
        {
            Record? record = log.Read(++number);
            bool removed = log.IsRemoved(record, out bool unsure);
            Failed |= unsure || (record == null && !log.IsLost(number));
            Next = record == null || removed ? null : GattValues.Measurement(record);
            last = record ?? last;
        }
    }

    public void Take()
    {
        Next = null;
        Count++;
    }

    /// <summary>Notes that all it has walked past is done with. If that cannot be stored, they only go again.</summary>
    public bool Commit() => last == null || file.SetSent(last.Number, last.Checksum);
}
