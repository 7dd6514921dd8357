using CuffMonitor.Firmware.Ports;

namespace CuffMonitor.Firmware.Storage;

/// <summary>
/// One person's part of what Bluetooth keeps (docs/storage.md). It is read afresh when needed, and so takes no RAM during a
/// measurement. A change that cannot be stored is not made.
/// </summary>
internal sealed class BluetoothFile
{
    private const string Name = "bluetooth";

    // A bit for each person who has a phone.
    private const int PairedAt = 0;

    // Then for each person:
    private const int OnAt = 0;
    private const int SentNumberAt = 1;
    private const int SentChecksumAt = 2;
    private const int PerPerson = 3;
    private const int Length = 1 + Unit.People * PerPerson;

    private readonly IFlash flash;
    private readonly int personBit;
    private readonly int personAt;
    private int[] values;

    public BluetoothFile(IFlash flash, int person)
    {
        this.flash = flash;
        personBit = 1 << (person - 1);
        personAt = 1 + (person - 1) * PerPerson;
        int[]? stored = MirroredFile.Load(flash, Name);
        values = stored != null && stored.Length >= Length ? stored : new int[Length];
    }

    /// <summary>A phone has been paired since they were last forgotten. Without this, no key in the radio counts.</summary>
    public bool Paired => values[PairedAt] != 0;

    /// <summary>This person has paired one, or chosen to share the other's. The switch alone must not send them to that one.</summary>
    public bool HasPhone => (values[PairedAt] & personBit) != 0;

    public bool On => values[personAt + OnAt] == 1;

    /// <summary>The last reading that a phone got. An erase uses its number again, but not its checksum.</summary>
    public int SentNumber => values[personAt + SentNumberAt];

    public int SentChecksum => values[personAt + SentChecksumAt];

    public bool SetHasPhone() => Set(PairedAt, new int[] { values[PairedAt] | personBit });

    /// <summary>Clears both people's bits.</summary>
    public bool ForgetPhones() => Set(PairedAt, new int[1]);

    public bool SetOn(bool on) => Set(personAt + OnAt, new int[] { on ? 1 : 0 });

    public bool SetSent(int number, int checksum) => Set(personAt + SentNumberAt, new int[] { number, checksum });

    private bool Set(int at, int[] news)
    {
        int[] changed = new int[values.Length];
        values.CopyTo(changed, 0);
        news.CopyTo(changed, at);
        bool saved = MirroredFile.Save(flash, Name, changed);
        values = saved ? changed : values;
        return saved;
    }
}
