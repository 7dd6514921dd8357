namespace CuffMonitor.Firmware;

/// <summary>
/// Makes the hardware's cut-off show that it works, with the pump off and the dump valve open. <c>hardware/README.md</c> says which
/// parts each step proves.
/// </summary>
internal sealed class CutOffProof
{
    // The circuit arms on a test edge 324 to 648 ms after the heartbeat's second rising edge, which is its third change.
    private const int StartingTicks = 3;
    private const int ArmAfterMs = 370;

    /// <summary>The slowest sound circuit lets go of a heartbeat that stays high after 490 ms.</summary>
    private const int LetGoMs = 600;

    // Hurried, the timer runs out within 410 ms, and its alarm lasts as long again.
    private const int RunOutMs = 600;
    private const int StayDownMs = 550;

    /// <summary>Twice the heartbeat's edges that the rail needs to follow a sound circuit.</summary>
    private const int FollowTicks = 8;

    private Step step;
    private int ticks;
    private int fromMs;

    private enum Step
    {
        /// <summary>A heartbeat alone must not bring the rail up.</summary>
        Unarmed,

        /// <summary>A faked over-pressure, at a moment that only a running timer allows, must.</summary>
        Armed,

        /// <summary>The rail must drop when the heartbeat stops,</summary>
        Hung,

        /// <summary>and return with it, which shows that a short pause does not restart the timer.</summary>
        Resumed,

        /// <summary>START must drop the rail. The latch trips only once, so this takes the place of the next two.</summary>
        Tapped,

        /// <summary>Last of all, as the latch is slow to clear: the bleed valve's PWM runs the timer out. The rail must drop,</summary>
        Hurried,

        /// <summary>and stay down while the timer runs on and its alarm passes.</summary>
        Latched,
    }

    /// <summary>The proof has the outputs.</summary>
    public bool IsRunning;

    /// <summary>The latch, the timer or START. No proof before inflating finds it again, so it stands until the monitor restarts.</summary>
    public bool LatchFailed;

    /// <summary>The cycle closes with START's line, and not with the timer.</summary>
    public bool EndsWithStart;

    public void BeginBeforeInflating(int nowMs) => Enter(Step.Unarmed, nowMs);

    public void BeginAfterVenting(int nowMs) => Enter(EndsWithStart ? Step.Tapped : Step.Hurried, nowMs);

    /// <summary>Call each tick while it runs. It leaves the outputs alone in the tick in which it ends.</summary>
    /// <returns>False if the cut-off has failed.</returns>
    public bool Advance(int nowMs, bool railOn, Outputs outputs)
    {
        bool sound = Judge(nowMs, railOn);
        IsRunning &= sound;
        LatchFailed |= !sound && step >= Step.Tapped;
        if (IsRunning)
        {
            bool beat = step == Step.Hung || !outputs.Heartbeat;
            outputs.Vent();
            outputs.Heartbeat = beat;
            outputs.CutOffTest = step is Step.Unarmed or >= Step.Hurried;
            outputs.TapsStart = step == Step.Tapped && ticks == 1;
            outputs.BleedDrive = step >= Step.Hurried ? Outputs.FullDrive / 2 : 0;
        }

        return sound;
    }

    private bool Judge(int nowMs, bool railOn)
    {
        ticks++;
        switch (step)
        {
            case Step.Unarmed when ticks <= StartingTicks:
                fromMs = nowMs;
                return true;
            case Step.Unarmed when nowMs - fromMs >= ArmAfterMs:
                Enter(Step.Armed, nowMs);
                return !railOn;
            case Step.Armed when railOn:
                Enter(Step.Hung, nowMs);
                return true;
            case Step.Hung when !railOn:
                Enter(Step.Resumed, nowMs);
                return true;
            case Step.Hung:
                return nowMs - fromMs < LetGoMs;
            case Step.Resumed when railOn:
                IsRunning = false;
                return true;
            case Step.Tapped when !railOn:
                IsRunning = false;
                return true;
            case Step.Armed or Step.Resumed or Step.Tapped:
                return ticks < FollowTicks;
            case Step.Hurried when !railOn:
                Enter(Step.Latched, nowMs);
                return true;
            case Step.Hurried:
                return nowMs - fromMs < RunOutMs;
            case Step.Latched:
                IsRunning = nowMs - fromMs < StayDownMs;
                return !railOn;
            default:
                return true;
        }
    }

    private void Enter(Step next, int nowMs)
    {
        step = next;
        fromMs = nowMs;
        ticks = 0;
        IsRunning = true;
    }
}
