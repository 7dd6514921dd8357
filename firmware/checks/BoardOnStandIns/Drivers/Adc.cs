using CuffMonitor.Board.Simulated;

namespace System.Device.Adc;

internal sealed class AdcController
{
    private readonly Chip chip = Chip.Current;

    public AdcChannel OpenChannel(int channelNumber) => new(chip, channelNumber);
}

internal sealed class AdcChannel(Chip chip, int number)
{
    public int ReadValue() => chip.ReadAdc(number);
}
