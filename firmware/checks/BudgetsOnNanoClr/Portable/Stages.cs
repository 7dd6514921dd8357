using CuffMonitor.Firmware;

namespace CuffMonitor.OnNanoClr;

/// <summary>The ticks at which a recorded measurement moves on.</summary>
internal sealed class Stages
{
    public Stages(Recording recording)
    {
        var replay = new Replay(recording);
        for (int tick = 0, ticks = recording.Ticks; tick < ticks && AfterResult == 0; tick++)
        {
            replay.RunTo(tick + 1);
            Phase phase = replay.Controller.Cycle.Phase;
            FirstInflated = FirstInflated == 0 && phase == Phase.Inflating ? tick : FirstInflated;
            FirstVenting = FirstVenting == 0 && FirstInflated > 0 && phase == Phase.Venting ? tick : FirstVenting;
            Concluding = Concluding == 0 && FirstVenting > 0 && phase == Phase.Idle ? tick : Concluding;
            AfterResult = Concluding > 0 && !replay.Controller.IsMeasuring ? tick + 1 : 0;
        }
    }

    public int FirstInflated { get; }

    public int FirstVenting { get; }

    /// <summary>The cuff is empty, and this tick runs the analysis.</summary>
    public int Concluding { get; }

    /// <summary>The first tick after the result has been stored and drawn; zero if the cuff was never inflated.</summary>
    public int AfterResult { get; }
}
