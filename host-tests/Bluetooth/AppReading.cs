namespace CuffMonitor.Tests.Bluetooth;

/// <summary>Blood Pressure Measurement as an app reads it, written from the SIG's definition alone.</summary>
internal sealed record AppReading(double Systolic, double Diastolic, double Mean, DateTime? Time, double? Pulse, int? User, int? Status)
{
    /// <param name="naive">As some apps do: the exponent is unsigned, and NaN is just a number.</param>
    public static AppReading Parse(byte[] value, bool naive = false)
    {
        using var bytes = new BinaryReader(new MemoryStream(value));
        int flags = bytes.ReadByte();
        var reading = new AppReading(
            Sfloat(), Sfloat(), Sfloat(),
            Has(1) ? new DateTime(bytes.ReadUInt16(), Byte(), Byte(), Byte(), Byte(), Byte()) : null,
            Has(2) ? Sfloat() : null,
            Has(3) ? Byte() : null,
            Has(4) ? bytes.ReadUInt16() : null);
        Assert.Equal(value.Length, bytes.BaseStream.Position);
        return reading;

        bool Has(int bit) => (flags >> bit & 1) == 1;

        int Byte() => bytes.ReadByte();

        double Sfloat()
        {
            int word = bytes.ReadUInt16();
            return naive ? (word & 0xFFF) * Math.Pow(10, word >> 12)
                : word is >= 0x7FE and <= 0x802 ? double.NaN
                : Math.Round((word << 20 >> 20) * Math.Pow(10, (short)word >> 12), 8);
        }
    }
}
