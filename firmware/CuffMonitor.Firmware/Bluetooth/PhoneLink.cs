using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Bluetooth;

/// <summary>
/// All that a phone can reach, and who it has proved to be. The radio lets anyone connect and subscribe, so trust is decided here.
/// The radio's thread calls the methods, which only set fields; the tick reads them.
/// </summary>
internal sealed class PhoneLink(IWallClock clock, int batteryPercent, bool pairing, bool mayMoveClockFar)
{
    public const string Name = "CuffMonitor";
    public const int NoCode = -1;
    public const int Codes = 1_000_000;

    // No journey moves the clock further.
    private const int FarSeconds = 26 * 60 * 60;

    // Each one wears the flash.
    private const int MostClockWrites = 4;

    public readonly int BatteryPercent = batteryPercent;

    /// <summary>The pairing screen is up, and no phone has answered it yet.</summary>
    public bool Pairing = pairing;

    /// <summary>A phone has asked for a code, and then given a wrong one, cancelled or left.</summary>
    public bool PairingFailed;

    /// <summary>What the phone's user must type.</summary>
    public int Code = NoCode;

    /// <summary>0 unless a paired phone is listening. It is a new number after any break, however short.</summary>
    public int Listener;

    public int ClockWrites;
    public int WrittenSeconds;

    private bool askedForCode;
    private bool trusted;
    private bool subscribed;
    private int listeners;

    /// <summary>A phone has come or gone. Nothing carries over to the next.</summary>
    public void Reset()
    {
        subscribed = false;
        Secure(byCode: false);
    }

    /// <param name="random">Fresh for every attempt, because a failed one gives bits of its code away.</param>
    /// <returns>The code to pair by, or <see cref="NoCode"/> to refuse.</returns>
    public int OfferCode(int random)
    {
        askedForCode = true;
        Code = Pairing ? random : NoCode;
        return Code;
    }

    /// <param name="byCode">The link is now encrypted with a key that a code made. "Just works" and failures are false.</param>
    public void Secure(bool byCode)
    {
        bool codeWasTyped = byCode && Code != NoCode;
        Pairing &= !codeWasTyped;
        PairingFailed |= askedForCode && !byCode;
        askedForCode = false;
        Code = NoCode;
        trusted = byCode;
        Subscribe(subscribed);
    }

    public void Subscribe(bool listens)
    {
        subscribed = listens;
        Listener = !trusted || !subscribed ? 0 : Listener != 0 ? Listener : ++listeners;
    }

    public byte[] ReadTime() => GattValues.CurrentTime(Calendar.Seconds(clock));

    /// <returns>False if the time is refused.</returns>
    public bool WriteTime(byte[] value)
    {
        int seconds = GattValues.ParseTime(value);
        int now = Calendar.Seconds(clock);
        bool far = now != Record.NoTime && seconds - now is > FarSeconds or < -FarSeconds;
        if (!trusted || seconds == Record.NoTime || (far && !mayMoveClockFar) || ClockWrites == MostClockWrites)
        {
            return false;
        }

        WrittenSeconds = seconds;
        ClockWrites++;
        return true;
    }
}
