using CuffMonitor.Firmware.Ports;
using CuffMonitor.Firmware.Storage;

namespace CuffMonitor.Firmware.Bluetooth;

/// <summary>One run of the radio for one person: wait for a paired phone, give it what is unsent, and hang up.</summary>
internal sealed class Transfer
{
    /// <summary>
    /// The radio reports no acknowledgements, but it repeats each packet until one comes, and a silent link ends within 32 s.
    /// So readings count as sent only once their link has outlasted this.
    /// </summary>
    public const int ProofMs = 33_000;

    /// <summary>How long a phone has to turn up: twice this if the user asked for it.</summary>
    public const int WaitMs = 60_000;

    /// <summary>Time for a full memory and its proof, after which no phone can keep the monitor awake.</summary>
    public const int LongestMs = 5 * 60_000;

    // Starting the radio holds up a tick, so the screen is drawn first, and someone who is only passing starts none.
    private const int StartAfterMs = 1000;

    // A paired phone's subscription comes back before its app is listening.
    private const int SettleMs = 2000;

    // A connection event or two for each reading, so that the radio's buffers do not fill.
    private const int PaceMs = 100;

    // With nothing to send, time for the app to set the clock.
    private const int LingerMs = 10_000;

    public readonly int Person;
    public Progress Progress;

    /// <summary>Null until the radio is started.</summary>
    public PhoneLink? Link;

    private readonly Unit unit;
    private readonly IRadio radio;
    private readonly bool asked;
    private bool pairing;
    private BluetoothFile? file;
    private Outbox? outbox;
    private int ageMs;
    private int quietMs;
    private int listener;
    private int clockWrites;

    /// <param name="asked">The user wants a connection, even with nothing to send.</param>
    public Transfer(Unit unit, IRadio radio, bool asked, bool pairing)
    {
        this.unit = unit;
        this.radio = radio;
        this.asked = asked;
        this.pairing = pairing;
        Person = unit.Person;
    }

    /// <summary>No new phone has been paired and noted yet.</summary>
    public bool IsPairing => pairing;

    public int Count => outbox == null ? 0 : outbox.Count;

    /// <summary>A word or two for the corner of a screen.</summary>
    public string Sign => Progress switch
    {
        Progress.Waiting => "OPEN APP",
        Progress.Sending => "SENDING",
        Progress.Sent => "SENT",
        > Progress.Sent => "NOT SENT",
        _ => "",
    };

    public void Tick(int elapsedMs)
    {
        ageMs += elapsedMs;
        quietMs += elapsedMs;
        if (Progress == Progress.Preparing)
        {
            Prepare();
        }
        else if (Progress <= Progress.Sending)
        {
            Serve(Link!);
        }
    }

    /// <summary>Whatever is not proven by now stays unsent.</summary>
    public void Stop()
    {
        if (Progress <= Progress.Sending)
        {
            End(outbox != null && outbox.IsEmpty && outbox.Count == 0 ? Progress.NothingToSend : Progress.NotSent);
        }
    }

    private void End(Progress outcome)
    {
        if (Progress is Progress.Waiting or Progress.Sending)
        {
            radio.Stop();
            Heed(Link!);
        }

        Progress = outcome;
    }

    // One piece of work on the flash a tick.
    private void Prepare()
    {
        if (file == null)
        {
            file = Person == Unit.Guest ? null : new BluetoothFile(unit.Flash, Person);
            Progress = file != null && file.On && (file.HasPhone || pairing) ? Progress : Progress.NothingToSend;
        }
        else if (outbox == null)
        {
            outbox = new Outbox(unit.LogOf(Person), file);
        }
        else if (outbox.Failed)
        {
            End(Progress.Failed);
        }
        else if (outbox.IsEmpty && !asked)
        {
            End(Progress.NothingToSend);
        }
        else if (outbox.Next == null && !asked)
        {
            outbox.Look();
        }
        else if (ageMs >= StartAfterMs)
        {
            // Keys from before the phones were forgotten, or from before this file, must be gone before anyone can connect.
            Battery battery = unit.Cycle.Battery;
            Link = new PhoneLink(unit.Clock, GattValues.BatteryPercent(battery.Millivolts), pairing, mayMoveClockFar: asked);
            bool started = battery.CanFinishCycle && (file.Paired || radio.ForgetPhones()) && radio.Start(Link);
            Progress = started ? Progress.Waiting : Progress.Failed;
            if (started && !pairing && !radio.HasKeys())
            {
                End(Progress.KeysLost);
            }
        }
    }

    private void Serve(PhoneLink link)
    {
        bool noted = Heed(link);
        int now = pairing ? 0 : link.Listener;
        if (now != listener)
        {
            // What went to the last listener may not have arrived, so the next starts over.
            listener = now;
            quietMs = 0;
            outbox = new Outbox(unit.LogOf(Person), file!);
            Progress = listener == 0 ? Progress.Waiting : Progress.Sending;
        }

        Outbox box = outbox!;
        if (box.Failed || !noted)
        {
            End(Progress.Failed);
        }
        else if (ageMs >= (listener != 0 ? LongestMs : asked ? 2 * WaitMs : WaitMs))
        {
            Stop();
        }
        else if (link.PairingFailed)
        {
            // The interpreter is reported to crash at a second cancelled pairing, so the radio starts afresh after the first.
            End(Progress.Preparing);
            outbox = null;
            listener = 0;
            clockWrites = 0;
        }
        else if (listener != 0)
        {
            Deliver(box);
        }
    }

    // A reading is fetched in one tick and sent in a later one, straight after the link has been looked at.
    private void Deliver(Outbox box)
    {
        if (box.IsEmpty)
        {
            if (quietMs >= (box.Count == 0 ? LingerMs : ProofMs))
            {
                End(box.Count == 0 ? Progress.NothingToSend : Progress.Sent);
                Note(box.Commit());
            }
        }
        else if (box.Next == null)
        {
            box.Look();
        }
        else if (quietMs >= (box.Count == 0 ? SettleMs : PaceMs))
        {
            quietMs = 0;
            if (radio.Send(box.Next))
            {
                box.Take();
            }
        }
    }

    /// <summary>Stores what the phone has changed. False if a new pairing could not be noted.</summary>
    private bool Heed(PhoneLink link)
    {
        if (clockWrites != link.ClockWrites)
        {
            clockWrites = link.ClockWrites;
            unit.SetClock(link.WrittenSeconds);
        }

        if (pairing && !link.Pairing)
        {
            // The wait begins again, for the app.
            ageMs = 0;
            pairing = !Note(file!.SetHasPhone());
            return !pairing;
        }

        return true;
    }

    private bool Note(bool saved)
    {
        if (!saved)
        {
            unit.Counters.CountFailedWrite();
        }

        return saved;
    }
}
