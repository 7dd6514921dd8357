using CuffMonitor.Board.Simulated;

namespace System.Device.I2c;

internal enum I2cBusSpeed
{
    FastMode = 1,
}

internal enum I2cTransferStatus
{
    FullTransfer = 1,
    SlaveAddressNotAcknowledged = 4,
}

internal readonly struct I2cTransferResult(I2cTransferStatus status)
{
    public I2cTransferStatus Status => status;
}

internal sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    public int BusId => busId;

    public int DeviceAddress => deviceAddress;

    public I2cBusSpeed BusSpeed => busSpeed;
}

internal sealed class I2cDevice(I2cConnectionSettings settings)
{
    public static I2cDevice Create(I2cConnectionSettings settings) => new(settings);

    public I2cTransferResult Write(SpanByte buffer) =>
        Result(Chip.Current.WriteI2c(settings.BusId, settings.DeviceAddress, buffer.ToArray()));

    public I2cTransferResult Read(SpanByte buffer)
    {
        byte[]? bytes = Chip.Current.ReadI2c(settings.BusId, settings.DeviceAddress, buffer.Length);
        for (int i = 0; bytes != null && i < bytes.Length; i++)
        {
            buffer[i] = bytes[i];
        }

        return Result(bytes != null);
    }

    public I2cTransferResult WriteRead(SpanByte writeBuffer, SpanByte readBuffer) =>
        Write(writeBuffer).Status == I2cTransferStatus.FullTransfer ? Read(readBuffer) : Result(false);

    private static I2cTransferResult Result(bool acknowledged) =>
        new(acknowledged ? I2cTransferStatus.FullTransfer : I2cTransferStatus.SlaveAddressNotAcknowledged);
}
