using CuffMonitor.Firmware;

namespace CuffMonitor.Simulator;

/// <summary>The circuit that switches the pump's and valves' rail, whatever the program does.</summary>
internal sealed class CutOff(Tolerances unit)
{
    /// <summary>The counter's fifth stage changes this often within the time limit.</summary>
    private const int TicksPerLimit = 512;

    /// <summary>The counter takes 8,192 periods of its clock, which for a test is the 20 kHz of the bleed valve.</summary>
    private const double HurriedLimitsPerSecond = 20_000.0 / 8192;

    private bool level;
    private bool testLevel;
    private bool beating;
    private bool alarmed;
    private bool proven;
    private bool tripped;
    private double sinceEdgeS = double.PositiveInfinity;
    private double? timerS;

    /// <summary>The gates let the program drive the pump and the dump valve.</summary>
    public bool Enabled { get; private set; }

    public bool RailOn => Enabled || RailSwitchShorted;

    public bool StartDown { get; set; }

    /// <summary>Neither limit can act: the comparator, the timer, or what enables both has failed.</summary>
    public bool LimitsDead { get; set; }

    /// <summary>The counter runs, but its last stage never changes.</summary>
    public bool TimerDead { get; set; }

    public bool LatchDead { get; set; }

    public bool RailSwitchShorted { get; set; }

    /// <summary>Once it has seen a heartbeat, it never misses it.</summary>
    public bool DetectorStuck { get; set; }

    /// <summary>The latch and the timer clear as soon as the heartbeat stops.</summary>
    public bool PauseLost { get; set; }

    public bool StopLineOpen { get; set; }

    public void Advance(double seconds, Outputs outputs, FrontEnd frontEnd)
    {
        FollowHeartbeat(seconds, outputs.Heartbeat);
        double limitS = Parts.TimeLimitSeconds + unit.TimeLimitSeconds;
        bool hurried = outputs.CutOffTest && outputs.BleedDrive is > 0 and < Outputs.FullDrive;
        timerS += hurried ? seconds * limitS * HurriedLimitsPerSecond : 0;
        bool timedOut = !TimerDead && (int)((timerS ?? 0) / limitS) % 2 == 1;
        bool tested = testLevel && !outputs.CutOffTest;
        testLevel = outputs.CutOffTest;
        bool alarm = !LimitsDead
            && (tested || timedOut || frontEnd.IndicatedMmHg > Parts.OverPressureMmHg + unit.OverPressureMmHg);
        if (timerS is not double busyS)
        {
            (proven, tripped) = (false, false);
        }
        else if (alarmed && !alarm)
        {
            tripped |= proven;
            proven |= (int)(busyS / limitS * TicksPerLimit) % 2 == 1;
        }

        alarmed = alarm;
        tripped = !LatchDead && (tripped || ((StartDown || outputs.TapsStart) && !StopLineOpen && timerS != null));
        Enabled = beating && proven && !tripped && !alarm && !frontEnd.SensorOpen;
    }

    private void FollowHeartbeat(double seconds, bool heartbeat)
    {
        double holdsS = level ? Parts.CutOffOffStuckHighSeconds : Parts.CutOffOffSeconds;
        sinceEdgeS = DetectorStuck && beating ? 0 : sinceEdgeS + seconds;
        if (heartbeat && !level)
        {
            // One edge alone is not enough, so a pin that merely goes high at boot starts nothing.
            beating |= sinceEdgeS < Parts.CutOffOffSeconds;
            sinceEdgeS = 0;
        }

        level = heartbeat;
        beating &= sinceEdgeS < holdsS;
        bool cleared = sinceEdgeS > holdsS + (PauseLost ? 0 : Parts.RearmSeconds);
        timerS = beating ? (timerS ?? 0) + seconds : cleared ? null : timerS + seconds;
    }
}
