using CuffMonitor.Evaluation;
using CuffMonitor.Firmware;
using CuffMonitor.Firmware.Storage;
using CuffMonitor.Simulator;
using CuffMonitor.Tests.Household;
using CuffMonitor.Tests.Measuring;

namespace CuffMonitor.Tests.Safety;

/// <summary>S8: the faults that would not show by themselves.</summary>
public class HiddenFaultTests
{
    private const int Units = 40;

    // The lower the pressure, the less a share of it amounts to, so the lowest arm is the hardest.
    [Theory]
    [InlineData(true, 1 - Limits.CaughtGainError)]
    [InlineData(true, 1 + Limits.CaughtGainError)]
    [InlineData(false, 0.92)]
    [InlineData(false, 1.08)]
    public void A_gain_error_is_caught_on_every_unit(bool paired, double gain)
    {
        for (int seed = 1; seed <= Units; seed++)
        {
            VirtualMonitor monitor = Unit(seed, paired, CycleTests.ArmAt(85, 55));
            monitor.Bench.FrontEnd.Gain = gain;

            Assert.Equal((seed, Problem.SensorFault), (seed, SimulatedMeasurement.Run(monitor).Problem));
        }
    }

    [Fact]
    public void A_calibration_without_the_second_sensor_still_measures_up_to_the_highest_pressure()
    {
        for (int seed = 1; seed <= Units; seed++)
        {
            VirtualMonitor monitor = Unit(seed, paired: false, CycleTests.ArmAt(250, 140));

            Assert.Equal((seed, Problem.None), (seed, SimulatedMeasurement.Run(monitor).Problem));
        }
    }

    [Fact]
    public void A_gain_that_collapses_near_the_top_does_not_overfill_the_cuff()
    {
        var monitor = new VirtualMonitor(new Scenario { Arm = CycleTests.ArmAt(270, 150), Cuff = new Cuff(0.75) });

        var run = SimulatedMeasurement.Run(monitor, onTick: _ => monitor.Bench.FrontEnd.Gain = monitor.Bench.PeakMmHg > 270 ? 0.7 : 1);

        Assert.Equal(Problem.SensorFault, run.Problem);
        Assert.InRange(run.PeakMmHg, 270, 275);
    }

    [Theory]
    [InlineData(Fault.CutOffDead, "Safety")]
    [InlineData(Fault.RailStuckOn, "Safety")]
    [InlineData(Fault.HeartbeatDetectorStuck, "Safety")]
    [InlineData(Fault.CutOffPauseLost, "Safety")]
    [InlineData(Fault.RailSenseStuckLow, "Safety")]
    [InlineData(Fault.RailSenseStuckHigh, "Safety")]
    [InlineData(Fault.PumpStuck, "Pump")]
    [InlineData(Fault.SecondSensorDead, "Sensor")]
    internal void A_failed_protection_prevents_inflation(Fault fault, string part)
    {
        var user = new User();
        user.Monitor.Inject(fault);
        user.Press(Buttons.Start);
        user.WaitForTheEnd();

        Assert.Equal($"{part} fault Take the cuff off. Have the monitor serviced.", user.Sees);
        Assert.Equal(0, user.Monitor.Bench.SecondsAbove15);
    }

    [Theory]
    [InlineData(Fault.LatchDead)]
    [InlineData(Fault.TimerDead)]
    internal void A_dead_latch_or_timer_withholds_the_reading_and_prevents_inflation_until_it_is_mended(Fault fault)
    {
        var user = new User();
        user.Monitor.Inject(fault);
        user.Press(Buttons.Start);
        user.WaitForTheEnd();
        Assert.StartsWith("Safety fault", user.Sees);
        double squeezedS = user.Monitor.Bench.SecondsAbove15;

        user.Wait(10);
        user.Reboot();
        user.Press(Buttons.Start);
        user.WaitForTheEnd();
        Assert.StartsWith("Safety fault", user.Sees);
        Assert.Equal(squeezedS, user.Monitor.Bench.SecondsAbove15);

        var mended = new User(flash: user.Flash);
        mended.Measure();
        Assert.False(new Settings(user.Flash).CutOffFailed);
    }

    [Fact]
    public void A_button_does_not_get_a_failed_cut_off_past_its_check()
    {
        var user = new User();
        new Settings(user.Flash).SetCutOffFailed(true);
        user.Monitor.Inject(Fault.TimerDead);
        user.Reboot();
        user.Press(Buttons.Start);
        user.WaitFor(Phase.Venting);
        user.Press(Buttons.Memory);
        user.WaitForTheEnd();
        Assert.StartsWith("Stopped", user.Sees);

        user.Press(Buttons.Start);
        user.WaitForTheEnd();

        Assert.StartsWith("Safety fault", user.Sees);
        Assert.Equal(0, user.Monitor.Bench.SecondsAbove15);
    }

    [Theory]
    [InlineData(Fault.ValveStuck)]
    [InlineData(Fault.DumpValveStuck)]
    internal void A_valve_that_sticks_as_the_venting_begins_is_found_in_the_same_cycle(Fault fault)
    {
        var run = SimulatedMeasurement.Run(new Scenario { Fault = new FaultPlan(fault, Phase.Venting, 0) });

        Assert.Equal((Problem.ValveFault, false), (run.Problem, run.GaveNumbers));
        Assert.InRange(run.FinalMmHg, 0, 1);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(55)]
    [InlineData(280)]
    public void The_slowest_valves_pass_their_proof_on_a_large_loose_cuff_from_any_pressure(int mmHg)
    {
        var user = new User(new Scenario { Cuff = new Cuff(1.5, SlackMl: 100) });
        user.Cycle.Hold(mmHg);
        user.WaitFor(Phase.Holding);
        user.Cycle.Release();
        user.WaitFor(Phase.Idle);

        Assert.Equal(Problem.None, user.Cycle.Problem);
    }

    [Fact]
    public void Start_vents_in_hardware_under_a_program_that_ignores_it()
    {
        var bench = new Bench(Arm.Typical(1), new Cuff(), new Random(1));
        var outputs = new Outputs { PumpDrive = 1000, BleedDrive = 1000, DumpClosed = true };
        for (int tick = 0; tick < 1500; tick++)
        {
            (outputs.Heartbeat, outputs.CutOffTest) = (!outputs.Heartbeat, tick < 40);
            bench.CutOff.StartDown = tick is >= 600 and < 610;
            bench.Advance(0.01, outputs);
        }

        Assert.InRange(bench.PeakMmHg, 100, 250);
        Assert.InRange(bench.Air.CuffMmHg, 0, 1);
    }

    [Fact]
    public void A_Start_that_stops_only_through_the_program_asks_for_service()
    {
        var user = new User();
        user.Monitor.Inject(Fault.StopLineOpen);
        user.Press(Buttons.Start);
        user.WaitFor(Phase.Deflating);
        user.Wait(1);
        user.Press(Buttons.Start);
        user.WaitForTheEnd();

        Assert.StartsWith("Safety fault", user.Sees);
    }

    [Fact]
    public void A_dead_line_from_Start_to_the_latch_is_found_before_sleep_and_prevents_inflation_until_it_is_mended()
    {
        var user = new User();
        user.Monitor.Inject(Fault.StopLineOpen);
        user.Measure();
        double squeezedS = user.Monitor.Bench.SecondsAbove15;

        user.Wait(130);
        Assert.StartsWith("Safety fault", user.Sees);

        user.Wait(10);
        user.Reboot();
        user.Press(Buttons.Start);
        user.WaitForTheEnd();
        Assert.StartsWith("Safety fault", user.Sees);
        Assert.Equal(squeezedS, user.Monitor.Bench.SecondsAbove15);

        new User(flash: user.Flash).Measure();
        Assert.False(new Settings(user.Flash).CutOffFailed);
    }

    [Theory]
    [InlineData(6.1)]
    [InlineData(4.3)]
    public void A_sound_monitor_checks_Start_in_silence_and_without_air_and_then_sleeps(double voltsByThen)
    {
        var user = new User();
        user.Measure();
        user.Monitor.Bench.BatteryVolts = voltsByThen;
        user.Wait(5);
        (bool tapped, bool loud) = (false, false);

        for (double endS = user.Monitor.TimeS + 125; user.Monitor.TimeS < endS;)
        {
            user.Monitor.Step();
            tapped |= user.Monitor.Outputs.TapsStart;
            loud |= user.Monitor.Outputs.Beep || user.Monitor.Outputs.PumpDrive > 0;
        }

        Assert.Equal((voltsByThen > 4.6, false, true), (tapped, loud, user.Monitor.Controller.WantsSleep));
        Assert.False(new Settings(user.Flash).CutOffFailed);
    }

    [Theory]
    [InlineData(Buttons.Start)]
    [InlineData(Buttons.Memory)]
    internal void A_press_at_any_moment_of_the_check_before_sleep_is_no_fault(Buttons button)
    {
        for (double afterS = 0; afterS < 2.5; afterS += 0.23)
        {
            var user = new User();
            user.Measure();
            user.WaitFor(Phase.Zeroing);
            user.Wait(afterS);

            user.Press(button);
            user.Wait(8);
            user.WaitForTheEnd();

            Assert.DoesNotContain("fault", user.Sees);
            user.Measure();
        }
    }

    [Fact]
    public void A_pump_that_coasts_at_full_speed_after_Start_is_no_fault()
    {
        var user = new User(new Scenario { BatteryVolts = 6.4, AirParts = new AirParts { PumpStartVolts = 0.8 } });
        user.Press(Buttons.Start);
        user.WaitUntil(() => user.CuffMmHg > 20);
        user.Monitor.Held = Buttons.Start;
        user.WaitFor(Phase.Venting);

        Assert.True(user.Monitor.Inputs.RailOn);
        Assert.Equal(Problem.Stopped, user.Cycle.Problem);
    }

    [Fact]
    public void A_valve_that_is_three_quarters_blocked_fails_its_proof_on_a_large_cuff()
    {
        var run = SimulatedMeasurement.Run(new Scenario { Cuff = new Cuff(1.5), AirParts = new AirParts { DumpFlow = 0.25 } });

        Assert.Equal(Problem.ValveFault, run.Problem);
    }

    [Fact]
    public void A_long_press_of_Start_does_not_trip_the_cut_off()
    {
        var user = new User();
        user.Hold(Buttons.Start, 4);
        user.AwaitReading();

        Assert.InRange(user.Monitor.TimeS, 30, 90);
    }

    [Fact]
    public void Starting_again_just_after_a_restart_in_mid_cycle_is_no_fault()
    {
        var user = new User();
        user.Press(Buttons.Start);
        user.WaitUntil(() => user.CuffMmHg > 10);
        user.Reboot();
        user.Press(Buttons.Start);

        user.WaitFor(Phase.Resting);
        user.AwaitReading();
    }

    // A stuck pulse channel that upsets a steep valve; and a sound valve that works close to its sealing voltage.
    [Theory]
    [InlineData(5230, Fault.PulseChannelStuck, Phase.Zeroing, 0.1)]
    [InlineData(178, Fault.PulseChannelStuck, Phase.Zeroing, 0.44)]
    [InlineData(5006, Fault.LatchDead, Phase.Venting, 2)]
    internal void What_only_looks_like_a_leak_hides_no_fault(int person, Fault fault, Phase phase, double delayS)
    {
        var run = FaultRun.With(person, new FaultPlan(fault, phase, delayS), faultless: null, mustBeReported: true);

        Assert.True(run.Watch.AskedForService);
        Assert.DoesNotContain(Problem.Leak, run.Watch.Problems);
    }

    [Fact]
    public void A_large_leak_during_the_second_look_is_named()
    {
        var plan = new FaultPlan(Fault.Leak, Phase.Listening, 1);
        var run = SimulatedMeasurement.Run(FaultRun.ScenarioOf(person: 1, inAf: true) with { Fault = plan });

        Assert.Equal((Problem.Leak, false), (run.Problem, run.GaveNumbers));
    }

    [Fact]
    public void The_campaign_notices_a_protection_that_nothing_reports()
    {
        var tooSmallToCatch = new FaultPlan(Fault.SensorGainLow, Phase.Idle, 0, Severity: 0);
        var run = FaultRun.With(person: 1, tooSmallToCatch, faultless: null, mustBeReported: true);

        Assert.Equal(["S8"], Limits.BrokenBy(run));
    }

    private static VirtualMonitor Unit(int seed, bool paired, Arm arm)
    {
        var monitor = new VirtualMonitor(new Scenario { Seed = seed, Arm = arm });
        if (!paired)
        {
            int[] values = MirroredFile.Load(monitor.Flash, "calibration");
            MirroredFile.Save(monitor.Flash, "calibration", values[..(1 + (2 * values[0]))]);
            monitor.Restart();
        }

        return monitor;
    }
}
