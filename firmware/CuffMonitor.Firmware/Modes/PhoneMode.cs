using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Firmware.Display;
using CuffMonitor.Firmware.Ports;

namespace CuffMonitor.Firmware.Modes;

/// <summary>A transfer that the user has asked for. It is the only screen on which a phone can be paired.</summary>
internal sealed class PhoneMode : Mode
{
    private const int RefreshMs = 100;

    private readonly Transfer transfer;
    private readonly bool pairing;
    private string shown = "";

    public PhoneMode(Unit unit, IRadio radio, bool pairing)
        : base(unit)
    {
        this.pairing = pairing;
        transfer = new Transfer(unit, radio, asked: true, pairing);

        // It outlasts both waits: for the code, and then for the app.
        SleepAfterMs = Transfer.LongestMs;
    }

    public override bool AllowsRadio => true;

    public override void Enter()
    {
        Unit.EndTransfer();
        Unit.Transfer = transfer;
        Refresh();
    }

    public override Mode Tick(Inputs inputs)
    {
        // While this one is in place, even when it is over, no transfer starts by itself: behind this screen or on the next.
        Unit.Transfer = transfer;
        if (Keys.Pressed != Buttons.None)
        {
            transfer.Stop();

            // An unfinished pairing says nothing about the readings, so the first screen looks for itself.
            Unit.Transfer = transfer.IsPairing ? null : transfer;
            return new HomeMode(Unit);
        }

        if (AgeMs >= RefreshMs)
        {
            Refresh();
        }

        return this;
    }

    private void Refresh()
    {
        AgeMs = 0;
        bool over = transfer.Progress > Progress.Sending;
        int code = over || transfer.Link == null ? PhoneLink.NoCode : transfer.Link.Code;
        string digits = code == PhoneLink.NoCode ? "" : (PhoneLink.Codes + code).ToString().Substring(1);
        string message = digits == "" ? Message() : "Type on the phone";
        if (message + digits != shown)
        {
            shown = message + digits;
            Show(message, over ? "PRESS ANY BUTTON" : "ANY BUTTON STOPS");
            if (digits != "")
            {
                Fonts.Digits.DrawCentred(Unit.Screen, digits, 3);
            }
        }
    }

    private string Message()
    {
        string count = transfer.Count.ToString() + (transfer.Count == 1 ? " reading" : " readings");
        return transfer.Progress switch
        {
            Progress.Failed when !Unit.Cycle.Battery.CanFinishCycle => "No Bluetooth\nChange the\nbatteries.",
            Progress.Failed => "No Bluetooth\nIf this repeats,\nask for service.",
            > Progress.Sending when transfer.IsPairing => "Not paired\nNo phone gave\nthe code in time.",
            Progress.KeysLost => "Pair again\nThe monitor has\nlost the pairing.",
            Progress.Sending when transfer.Count == 0 => (pairing ? "Paired" : "Connected") + "\nKeep the app open.",
            Progress.Sending => "Sending\n" + count + "\nKeep the app open.",
            Progress.Sent => "Sent\n" + count + "\nof " + Unit.PersonName,
            Progress.NotSent => "Not sent\nThe readings will\ngo next time.",
            Progress.NothingToSend => (pairing ? "Paired\n" : "Nothing to send\n") + Unit.PersonName + " has no\nnew readings.",
            _ when transfer.IsPairing => "Pair a phone\nOn it, choose\n" + PhoneLink.Name + ".",
            _ => (pairing ? "Paired" : "Waiting") + "\nOpen the app\non the phone.",
        };
    }
}
