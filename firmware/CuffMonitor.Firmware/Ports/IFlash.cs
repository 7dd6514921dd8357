namespace CuffMonitor.Firmware.Ports;

/// <summary>
/// A flat folder of files, each under 4 KB. A call may open and close its file, which takes tens of milliseconds, so none
/// is made while the cuff is inflated. No call throws.
/// </summary>
internal interface IFlash
{
    /// <summary>The file's size in bytes: 0 if it does not exist, -1 if the storage failed.</summary>
    int Length(string name);

    /// <summary>Fills the buffer from <paramref name="offset"/> in the file. False if that many bytes could not be read.</summary>
    bool Read(string name, int offset, byte[] buffer);

    /// <summary>Adds to the end of the file, creating it if need be. True once the file is closed and the data is safe.</summary>
    bool Append(string name, byte[] data);

    /// <summary>True if the file is gone, or never existed.</summary>
    bool Delete(string name);
}
