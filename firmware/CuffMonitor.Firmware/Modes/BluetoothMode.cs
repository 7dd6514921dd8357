using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Modes;

/// <summary>The last pages of the settings, for the chosen person. Those that would do nothing are left out.</summary>
internal sealed class BluetoothMode(Unit unit, IRadio radio) : Mode(unit)
{
    private const int SwitchItem = 0;
    private const int PairItem = 1;
    private const int ConnectItem = 2;
    private const int ResendItem = 3;
    private const int ForgetItem = 4;
    private const int ConfirmItem = 5;

    private const int ConfirmMs = 3000;

    private readonly BluetoothFile file = new(unit.Flash, unit.Person);
    private int item;

    private bool HasItem => item switch
    {
        PairItem => file.On,
        ConnectItem => file.On && file.Paired,
        ResendItem => file.On && file.HasPhone,
        _ => file.Paired,
    };

    public override void Enter()
    {
        string message = item switch
        {
            SwitchItem => "Bluetooth\n" + (file.On ? "on" : "off") + "\nfor " + Unit.PersonName,
            PairItem => "Pair a phone\n" + (file.HasPhone ? "Add one more." : "You have none yet."),
            ConnectItem when !file.HasPhone => "Share a phone\nUse the one that\nis already paired.",
            ConnectItem => "Connect now\nSend new readings\nand get the time.",
            ResendItem => "Send again\nAll readings\nof " + Unit.PersonName,
            ForgetItem => "Forget phones\nAll of them,\nfor both people",
            _ => "Forget all phones?\nEach must then\nbe paired again.",
        };
        Show(
            message,
            item == ConfirmItem ? "HOLD MEMORY: FORGET\nSTART: KEEP THEM"
            : (item == SwitchItem ? "START: CHANGE" : "START: YES") + "\nMEMORY: NEXT");
    }

    public override Mode Tick(Inputs inputs)
    {
        if (item == ConfirmItem)
        {
            return Keys.Held(Buttons.Memory, ConfirmMs) ? Forget()
                : (Keys.Pressed & ~Buttons.Memory) == Buttons.None ? this
                : new HomeMode(Unit);
        }

        return Keys.Pressed == Buttons.None ? this
            : Keys.Pressed == Buttons.Start ? Choose()
            : Keys.Pressed == Buttons.Memory ? Turn()
            : new HomeMode(Unit);
    }

    private Mode Turn()
    {
        while (++item <= ForgetItem)
        {
            if (HasItem)
            {
                Enter();
                return this;
            }
        }

        return new HomeMode(Unit);
    }

    private Mode Choose()
    {
        bool saved = item switch
        {
            SwitchItem => file.SetOn(!file.On),
            ConnectItem => file.HasPhone || file.SetHasPhone(),
            ResendItem => file.SetSent(0, 0),
            _ => true,
        };
        if (!saved)
        {
            return NoticeMode.NotSaved(Unit, this);
        }

        if (item is not (SwitchItem or ForgetItem))
        {
            return new PhoneMode(Unit, radio, pairing: item == PairItem);
        }

        item = item == ForgetItem ? ConfirmItem : item;
        Enter();
        return this;
    }

    // The note alone shuts them out: keys that the radio fails to delete now must go before it next starts.
    private NoticeMode Forget()
    {
        if (!file.ForgetPhones())
        {
            return NoticeMode.NotSaved(Unit, new HomeMode(Unit));
        }

        radio.ForgetPhones();
        return new NoticeMode(Unit, "Forgotten\nNo phone gets\nreadings now.", new HomeMode(Unit));
    }
}
