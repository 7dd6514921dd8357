using CuffMonitor.Dsp;

namespace CuffMonitor.Firmware;

/// <summary>
/// One measurement: zero, inflate, deflate, listen if the rhythm is in doubt, vent. Nothing else drives the pump and valves,
/// so every safety limit holds whatever the rest of the firmware asks for.
/// </summary>
internal sealed class MeasurementCycle
{
    /// <summary>S5: the arm rests this long between cycles.</summary>
    private const int ArmRestMs = 30_000;

    /// <summary>Where no arm was squeezed, the hardware's timer still needs a pause to start afresh.</summary>
    private const int CutOffRestMs = 7000;

    private const int SqueezedQ8 = 15 << 8;
    private const int LowestDeflationQ8 = 18 << 8;
    private const int VentedQ8 = 5 << 8;
    private const int LongestVentMs = 15_000;
    private const int MostRetries = 2;

    /// <summary>What another inflation and deflation take, for each mmHg up and down again.</summary>
    private const int RetryMsPerMmHg = 450;

    /// <summary>With the sample that ends it, a second look adds at most 40 s, and ends well before the cycle's time limit.</summary>
    private const int LongestLookMs = 39_800;
    private const int LatestLookMs = SafetyWatch.LongestCycleMs - 5000;

    /// <summary>Up to this the cuff feels like a firm grip. Under the other, the pulse is faint and the valves could not be proven.</summary>
    private const int HighestLookQ8 = 80 << 8;
    private const int LowestLookQ8 = 22 << 8;

    /// <summary>A longer gap counts as this long, which keeps the filters stable and can only lengthen a rest.</summary>
    private const int LongestStepUs = 1_000_000;
    private const int NotHolding = -1;

    private readonly CuffSensor sensor = new();
    private readonly Zeroing zeroing = new();
    private readonly Pump pump = new();
    private readonly InflationTarget target = new();
    private readonly BleedValve bleed = new();
    private readonly ValveProof valveProof = new();
    private readonly CutOffProof cutOffProof = new();
    private readonly DeflationProgress progress = new();
    private readonly LivePulse live;
    private readonly SafetyWatch watch;

    // Read several times a tick, where a getter would cost the interpreter four times as much.
    private Phase phase;

    // The rail is on, and at least one valve is closed.
    private bool powered;

    private bool ticked;
    private int lastTimeUs;
    private int spareUs;
    private int nextSample;
    private int nowMs;
    private int restMsLeft;
    private int restAfterMs;
    private int holdMmHg;
    private int retries;
    private int lookUntilMs;
    private bool proofFailedOnce;

    public MeasurementCycle(Calibration calibration)
    {
        sensor.Calibration = calibration;
        live = new LivePulse(Samples);
        Second = new SecondSensor(sensor);
        watch = new SafetyWatch(sensor, Second, Battery);
    }

    /// <summary>A new calibration takes effect only while idle.</summary>
    public Calibration Calibration
    {
        get => sensor.Calibration;
        set
        {
            if (phase == Phase.Idle)
            {
                sensor.Calibration = value;
                sensor.ZeroQ8 = 0;
            }
        }
    }

    public Phase Phase => phase;

    /// <summary>Set as soon as venting begins, except for what only the analysis can find.</summary>
    public Problem Problem { get; private set; }

    /// <summary>The last cycle's analysis, once idle again; null if it never got that far.</summary>
    public Reading? Reading { get; private set; }

    /// <summary>The 16 Hz stream. It runs in every phase.</summary>
    public readonly SampleGrid Samples = new();

    public CuffAnalyzer Analyzer { get; } = new();

    public readonly Battery Battery = new();

    public readonly SecondSensor Second;

    public int SampleCount => Samples.Count;

    public int PressureQ8 => live.PressureQ8;

    /// <summary>For the screen. After waking, the pulse channel needs a second or two to settle, so zeroing shows the other.</summary>
    public int PressureMmHg => Integer.Max(Integer.RoundQ8(phase == Phase.Zeroing ? sensor.CoarseQ8 : live.PressureQ8), 0);

    public bool HeartVisible =>
        live.HeartVisible && (phase is Phase.Deflating or Phase.Listening || (phase == Phase.Inflating && pump.IsEven));

    public bool LooseCuff => pump.LooseCuff;

    public int RestSecondsLeft => (restMsLeft + 999) / 1000;

    public void Start() => Begin(NotHolding);

    /// <summary>For service: pumps to a pressure and seals, until stopped or out of time.</summary>
    public void Hold(int targetMmHg) => Begin(Integer.Clamp(targetMmHg, 0, InflationTarget.HighestQ8 >> 8));

    /// <summary>A hold without air, whose last proof is of START's line into the cut-off.</summary>
    public void HoldToProveStart()
    {
        Hold(0);
        cutOffProof.EndsWithStart = true;
    }

    /// <summary>Ends a hold as a measurement ends, with the proof of each valve.</summary>
    public void Release()
    {
        if (phase == Phase.Holding)
        {
            Enter(Phase.Venting);
        }
    }

    /// <summary>The outputs go safe in the next <see cref="Tick"/>. Once the air is leaving, the reading stands.</summary>
    /// <param name="cutOffMissedIt">START should have dropped the rail by itself, and has not.</param>
    public void Stop(bool cutOffMissedIt = false)
    {
        cutOffProof.LatchFailed |= cutOffMissedIt;
        Abort(cutOffMissedIt ? Problem.CutOffFault : phase == Phase.Venting ? Problem.None : Problem.Stopped);
        LetGo();
    }

    public void Tick(Inputs inputs, Outputs outputs)
    {
        int elapsedUs = ticked ? inputs.TimeUs - lastTimeUs : 0;
        int stepUs = Integer.Clamp(elapsedUs, 0, LongestStepUs);
        ticked = true;
        lastTimeUs = inputs.TimeUs;
        KeepTime(stepUs);

        sensor.Read(inputs, stepUs);
        Second.Read(inputs.SecondCounts, stepUs);
        Battery.Read(inputs, sensor.Calibration, stepUs);
        Samples.Add(sensor.FineQ8, stepUs);
        if (powered)
        {
            Abort(watch.OnTick(nowMs, elapsedUs, inputs.RailOn));
        }

        if (powered && phase == Phase.Venting)
        {
            ProveValves(inputs.RailOn);
        }

        if (phase == Phase.Inflating && sensor.CoarseQ8 >= target.PressureQ8)
        {
            Battery.MarkPumping();
            Enter(holdMmHg == NotHolding ? Phase.Deflating : Phase.Holding);
        }

        while (nextSample != Samples.Count)
        {
            live.Advance(nextSample++);
            OnSample(live.PressureQ8, inputs.Buttons);
        }

        if (cutOffProof.IsRunning)
        {
            ProveCutOff(inputs.RailOn, outputs);
        }

        if (!cutOffProof.IsRunning)
        {
            Drive(outputs);
        }
    }

    private void Begin(int holdAtMmHg)
    {
        if (phase == Phase.Idle)
        {
            holdMmHg = holdAtMmHg;
            retries = 0;
            proofFailedOnce = false;
            cutOffProof.EndsWithStart = false;
            restAfterMs = 0;
            Problem = Problem.None;
            Reading = null;
            pump.Begin();
            Enter(restMsLeft > 0 ? Phase.Resting : Phase.Zeroing);
            Abort(cutOffProof.LatchFailed ? Problem.CutOffFault : Problem.None);
        }
    }

    private void KeepTime(int stepUs)
    {
        spareUs += stepUs;
        int stepMs = spareUs / 1000;
        spareUs -= stepMs * 1000;
        nowMs += stepMs;
        restMsLeft = restMsLeft > stepMs ? restMsLeft - stepMs : 0;
    }

    private void OnSample(int pressureQ8, Buttons buttons)
    {
        if (powered && phase != Phase.Venting)
        {
            Abort(watch.CompareSensors(nowMs, live.RatePerSecondQ8));
        }

        if (phase >= Phase.Inflating && holdMmHg == NotHolding)
        {
            Analyzer.Add(pressureQ8);
            restAfterMs = pressureQ8 > SqueezedQ8 ? ArmRestMs : restAfterMs;
        }

        switch (phase)
        {
            case Phase.Resting when restMsLeft == 0:
                Enter(Phase.Zeroing);
                break;
            case Phase.Zeroing when !cutOffProof.IsRunning:
                Zero((buttons & Buttons.Start) != Buttons.None);
                break;
            case Phase.Inflating:
                Inflate(pressureQ8);
                break;
            case Phase.Deflating:
                Deflate(pressureQ8);
                break;
            case Phase.Listening:
                Listen(pressureQ8);
                break;
            case Phase.Holding:
                Abort(watch.WhilePumpIsOff(nowMs));
                break;
            case Phase.Venting:
                Vent();
                break;
        }
    }

    // A finger that is still on START would trip the cut-off, so the proof waits for it.
    private void Zero(bool startIsDown)
    {
        int mostDriftQ8 = holdMmHg == NotHolding ? Zeroing.CalibratedDriftQ8 : Zeroing.UncalibratedDriftQ8;
        if ((sensor.OutOfRange || Second.IsSilent) && nowMs > Zeroing.GiveUpMs / 8)
        {
            Abort(Problem.SensorFault);
        }
        else if (!zeroing.Add(sensor.CoarseQ8 + sensor.ZeroQ8, mostDriftQ8) || Second.IsSilent || startIsDown)
        {
            Abort(nowMs <= Zeroing.GiveUpMs ? Problem.None : startIsDown ? Problem.Stopped : Problem.CuffNotEmpty);
        }
        else if (!Battery.CanFinishCycle)
        {
            Abort(Problem.LowBattery);
        }
        else
        {
            sensor.ZeroQ8 = zeroing.ZeroQ8;
            Second.Zero();
            restAfterMs = CutOffRestMs;
            Battery.MarkResting();
            cutOffProof.BeginBeforeInflating(nowMs);
        }
    }

    private void ProveCutOff(bool railOn, Outputs outputs)
    {
        bool sound = cutOffProof.Advance(nowMs, railOn, outputs);
        if (!sound && phase == Phase.Zeroing && !proofFailedOnce)
        {
            // A restart or a late tick can catch a sound cut-off halfway, so it gets a rest and a second chance.
            proofFailedOnce = true;
            Enter(Phase.Resting);
        }
        else if (!sound)
        {
            Abort(Problem.CutOffFault);
        }
        else if (phase == Phase.Zeroing && !cutOffProof.IsRunning)
        {
            CloseValves();

            // The rail has just been up for a while, with nothing switched on.
            Abort(Battery.HasSagged ? Problem.PumpFault : Problem.None);
        }
    }

    private void CloseValves()
    {
        nowMs = 0;
        target.Begin();
        if (holdMmHg == NotHolding)
        {
            Analyzer.Reset();
        }
        else
        {
            target.Fix(holdMmHg << 8);
        }

        Enter(holdMmHg == 0 ? Phase.Holding : Phase.Inflating);
    }

    private void Inflate(int pressureQ8)
    {
        pump.Advance(sensor.CoarseQ8, live.RatePerSecondQ8, Battery.Millivolts);
        if (pump.IsEven)
        {
            target.Advance(pressureQ8, live.UpstrokeQ8);
        }
        else
        {
            live.Reset();
        }

        Abort(watch.WhileInflating(nowMs, pressureQ8));
    }

    private void Deflate(int pressureQ8)
    {
        bleed.Advance(sensor.FineQ8, live.RatePerSecondQ8);
        lookUntilMs = progress.Complete ? lookUntilMs : Integer.Min(nowMs + LongestLookMs, LatestLookMs);
        progress.Follow(Analyzer.Beats);
        Abort(watch.WhileDeflating(nowMs, live, bleed));
        if (phase != Phase.Deflating || !(progress.Complete || pressureQ8 < LowestDeflationQ8 || Analyzer.Deflation.Ended))
        {
            return;
        }

        int retryEndsAtMs = nowMs + (((target.RaisedQ8 - pressureQ8) >> 8) * RetryMsPerMmHg);
        if (progress.StartedTooLow && target.CanRise && retryEndsAtMs < LatestLookMs && retries++ < MostRetries)
        {
            target.Raise();
            pump.Resume();
            Enter(Phase.Inflating);
        }
        else if (!WantsLook(pressureQ8))
        {
            Enter(Phase.Venting);
        }
        else if (pressureQ8 <= HighestLookQ8)
        {
            Enter(Phase.Listening);
        }
    }

    private void Listen(int pressureQ8)
    {
        progress.Follow(Analyzer.Beats);
        bool ends = !WantsLook(pressureQ8);
        Abort(watch.WhileListening(nowMs, live.RatePerSecondQ8, ends));
        if (phase == Phase.Listening && ends)
        {
            Enter(Phase.Venting);
        }
    }

    private bool WantsLook(int pressureQ8) =>
        progress.WantsMoreBeats && nowMs < lookUntilMs && pressureQ8 > LowestLookQ8 && !Analyzer.IsFull && !Analyzer.Deflation.Ended;

    private void ProveValves(bool railOn)
    {
        Abort(valveProof.Advance(nowMs, sensor.CoarseQ8));
        if (powered && valveProof.Passed && railOn)
        {
            powered = false;
            cutOffProof.BeginAfterVenting(nowMs);
        }
    }

    // The analysis holds the interpreter for a second or so, which is why it waits until the cuff is empty.
    private void Vent()
    {
        watch.FollowPulseChannel();
        bool emptied = sensor.CoarseQ8 < VentedQ8;
        if (powered || cutOffProof.IsRunning || (!emptied && nowMs <= LongestVentMs))
        {
            return;
        }

        // A hold at zero only proves the cut-off, and has no air to vent.
        Problem = Problem == Problem.None && holdMmHg != 0 ? watch.AfterVenting(emptied) : Problem;
        if (Problem == Problem.None && holdMmHg == NotHolding)
        {
            Reading = Analyzer.Finish();
            Problem = Reading.Status == ReadingStatus.Ok ? Problem.None : Problem.PoorSignal;
        }
        else if (Problem == Problem.PoorSignal)
        {
            // The watch has vented a cuff that the arm squeezed.
            Reading = new Reading(ReadingStatus.Movement);
        }

        Enter(Phase.Idle);
    }

    // Both valves open at once, also in the middle of a proof.
    private void Abort(Problem problem)
    {
        if (problem == Problem.None || phase == Phase.Idle)
        {
            return;
        }

        Problem = problem;
        if (phase != Phase.Venting)
        {
            Enter(powered ? Phase.Venting : Phase.Idle);
        }

        LetGo();
    }

    private void LetGo()
    {
        powered = false;
        cutOffProof.IsRunning = false;
    }

    private void Enter(Phase next)
    {
        phase = next;
        powered = next >= Phase.Inflating;
        if (!powered || next == Phase.Venting)
        {
            nowMs = 0;
        }

        if (next <= Phase.Resting)
        {
            restMsLeft = Integer.Max(restMsLeft, restAfterMs);
        }

        if (next == Phase.Deflating)
        {
            progress.Reset();
        }

        zeroing.Begin();
        pump.Rest();
        bleed.Begin(sensor.FineQ8);
        valveProof.Begin(nowMs, sensor.CoarseQ8);
        watch.Begin(nowMs);
    }

    private void Drive(Outputs outputs)
    {
        if (!powered)
        {
            outputs.Vent();
            return;
        }

        bool venting = phase == Phase.Venting;
        outputs.PumpDrive = pump.Drive;
        outputs.BleedDrive = phase == Phase.Deflating ? bleed.Drive(Battery.Millivolts)
            : venting && valveProof.BleedsTurn ? 0
            : Outputs.FullDrive;
        outputs.DumpClosed = !venting || valveProof.BleedsTurn;
        outputs.Heartbeat = !outputs.Heartbeat;
    }
}
