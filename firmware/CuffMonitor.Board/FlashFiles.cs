using System;
using System.IO;
using CuffMonitor.Firmware.Ports;

namespace CuffMonitor.Board;

/// <summary>Files on the internal littlefs drive. Its driver fails with several kinds of exception, so all are caught.</summary>
internal sealed class FlashFiles : IFlash
{
    private const string Drive = @"I:\";

    // Two, because each record is read in turn with the list of those that were removed.
    private FileWindow latest = new();
    private FileWindow other = new();

    public int Length(string name)
    {
        string path = Drive + name;
        FileWindow window = WindowFor(path);
        return window.IsOn(path) || window.MoveTo(path, 0) ? window.FileLength : -1;
    }

    public bool Read(string name, int offset, byte[] buffer)
    {
        string path = Drive + name;
        FileWindow window = WindowFor(path);
        for (int filled = 0; filled < buffer.Length; filled += window.CopyTo(offset + filled, buffer, filled))
        {
            if (!window.MoveTo(path, offset + filled) || offset + buffer.Length > window.FileLength)
            {
                return false;
            }
        }

        return true;
    }

    public bool Append(string name, byte[] data)
    {
        Forget();
        try
        {
            using var file = new FileStream(Drive + name, FileMode.Append, FileAccess.Write);
            file.Write(data, 0, data.Length);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool Delete(string name)
    {
        Forget();
        try
        {
            File.Delete(Drive + name);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }

    private FileWindow WindowFor(string path)
    {
        if (!latest.IsOn(path))
        {
            FileWindow older = other;
            other = latest;
            latest = older;
        }

        return latest;
    }

    // What has been written is read back from the flash itself.
    private void Forget()
    {
        latest.Forget();
        other.Forget();
    }
}
