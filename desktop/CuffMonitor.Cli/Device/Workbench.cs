using CuffMonitor.Cli.Simulate;
using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator;

namespace CuffMonitor.Cli.Device;

/// <summary>A virtual monitor, and all that the page's user can do to it. It knows no threads and no real time.</summary>
internal sealed class Workbench
{
    // The unit's tolerances must stay the ones that its stored calibration was made for.
    private const int UnitSeed = 1;
    private const double LooseSlackMl = 100;
    private const double FreshVolts = 6.1;
    private const double WeakVolts = 4.8;

    private readonly FlashFile _flash;
    private double _batteryVolts = FreshVolts;
    private int _armSeed;
    private double? _strikesAtS;

    public Workbench(FlashFile flash, DateTime now)
    {
        _flash = flash;
        if (flash.IsBlank)
        {
            CalibrationFile.Save(flash, new VirtualMonitor(new Scenario { Seed = UnitSeed }).Bench.Calibrate());
        }

        Handset = new Handset(flash);
        Monitor = Assemble(now);
    }

    public VirtualMonitor Monitor { get; private set; }

    public Fingers Fingers { get; } = new();

    public Handset Handset { get; }

    public SimulatedPerson Person { get; private set; } = new();

    public bool LooseCuff { get; private set; }

    /// <summary>The faults that have struck and not been repaired.</summary>
    public SortedSet<Fault> Faults { get; } = [];

    /// <summary>A fault that waits for its moment in the next measurement.</summary>
    public FaultPlan? Armed { get; private set; }

    public MeasurementTrace? Trace { get; private set; }

    /// <summary>Whether the user can only wait, so that time may run fast. Menus and results always get real time.</summary>
    public bool MayHurry => Fingers.Held == Buttons.None
        && (Monitor.HaltedBy is null
            ? Monitor.Controller.IsMeasuring || Monitor.Controller.IsBetweenReadings
            : Monitor.Bench.Air.CuffMmHg > 1);

    /// <returns>The simulated seconds that passed.</returns>
    public double Step()
    {
        double beforeS = Monitor.TimeS;
        Phase before = Monitor.Controller.Cycle.Phase;
        Monitor.Held = Fingers.Tick();
        Monitor.Step();

        Phase phase = Monitor.Controller.Cycle.Phase;
        if (before == Phase.Zeroing && phase == Phase.Inflating)
        {
            Trace = new MeasurementTrace(Monitor);
        }

        Trace?.Tick();
        _strikesAtS = phase < Phase.Inflating ? null : _strikesAtS ?? (phase == Armed?.Phase ? Monitor.TimeS + Armed.DelayS : null);
        if (Armed is not null && Monitor.TimeS >= _strikesAtS)
        {
            Strike(Armed);
        }

        return Monitor.TimeS - beforeS;
    }

    public void Seat(SimulatedPerson person)
    {
        Person = person;
        Monitor.Bench.Arm = person.ToArm(++_armSeed);
    }

    public void FitCuff(bool loose)
    {
        LooseCuff = loose;
        Repair();
    }

    /// <summary>As on the real monitor, this keeps the clock and the memory.</summary>
    public void ChangeBatteries(bool weak)
    {
        _batteryVolts = weak ? WeakVolts : FreshVolts;
        Repair();
    }

    /// <summary>Strikes at once while the cuff is inflated; otherwise at the moment that shows the fault best.</summary>
    public void Break(Fault fault, double severity)
    {
        (Armed, _strikesAtS) = (FaultPlan.Typical(fault) with { Severity = severity }, null);
        if (Armed.Phase == Phase.Idle || Monitor.Controller.Cycle.Phase >= Phase.Inflating)
        {
            Strike(Armed);
        }
    }

    public void Repair()
    {
        Faults.Clear();
        Armed = null;
        Trace = null;
        Monitor = Assemble(Monitor.Clock.Now);
    }

    private void Strike(FaultPlan plan)
    {
        Monitor.Inject(plan.Fault, plan.Severity);
        Armed = null;

        // These leave nothing to repair.
        if (plan.Fault is not (Fault.Movement or Fault.Reset or Fault.ClockLost))
        {
            Faults.Add(plan.Fault);
        }
    }

    private VirtualMonitor Assemble(DateTime now)
    {
        var scenario = new Scenario
        {
            Seed = UnitSeed,
            Arm = Person.ToArm(++_armSeed),
            Cuff = LooseCuff ? new Cuff(SlackMl: LooseSlackMl) : new Cuff(),
            BatteryVolts = _batteryVolts,
        };
        var monitor = new VirtualMonitor(scenario, _flash, Handset.Radio);
        monitor.Clock.Now = now;
        return monitor;
    }
}
