using CuffMonitor.Firmware.Ports;

namespace CuffMonitor.Simulator.Ports;

/// <summary>Flash in memory. It is harsher than littlefs: a write that loses power leaves the bytes written so far.</summary>
internal sealed class MemoryFlash : IFlash
{
    public Dictionary<string, byte[]> Files { get; } = [];

    /// <summary>How many more bytes can be written before every change fails. A deletion counts as one byte.</summary>
    public long BytesUntilPowerCut { get; set; } = long.MaxValue;

    /// <summary>Every call fails, as when the file system is not mounted.</summary>
    public bool Broken { get; set; }

    /// <summary>Every call about the file of this name fails.</summary>
    public string? BrokenFile { get; set; }

    public int Calls { get; private set; }

    public MemoryFlash Copy()
    {
        var copy = new MemoryFlash();
        foreach (var (name, bytes) in Files)
        {
            copy.Files[name] = [.. bytes];
        }

        return copy;
    }

    public int Length(string name) => Answers(name) ? Contents(name).Length : -1;

    public bool Read(string name, int offset, byte[] buffer) =>
        Answers(name) && offset + buffer.Length <= Contents(name).Length
        && Contents(name).AsSpan(offset, buffer.Length).TryCopyTo(buffer);

    public bool Append(string name, byte[] data)
    {
        if (!Answers(name) || BytesUntilPowerCut == 0)
        {
            return false;
        }

        int written = (int)Math.Min(data.Length, BytesUntilPowerCut);
        BytesUntilPowerCut -= written;
        Files[name] = [.. Contents(name), .. data.AsSpan(0, written)];
        return written == data.Length;
    }

    public bool Delete(string name)
    {
        if (!Answers(name) || BytesUntilPowerCut == 0)
        {
            return false;
        }

        BytesUntilPowerCut--;
        Files.Remove(name);
        return true;
    }

    private byte[] Contents(string name) => Files.GetValueOrDefault(name, []);

    private bool Answers(string name)
    {
        Calls++;
        return !Broken && name != BrokenFile;
    }
}
