using CuffMonitor.Evaluation;
using CuffMonitor.Firmware;
using CuffMonitor.Simulator;
using CuffMonitor.Tests.Measuring;

namespace CuffMonitor.Tests.Safety;

public class LimitTests
{
    private static readonly Lazy<FaultRun[]> Campaign = new(() => FaultCampaign.RunAll(20 * Enum.GetValues<Fault>().Length, firstSeed: 0));

    [Fact]
    public void Every_fault_at_every_phase_keeps_S1_to_S8()
    {
        FaultRun[] runs = Campaign.Value;

        Assert.Empty(runs.SelectMany(run => Limits.BrokenBy(run).Select(limit => $"{limit}: person {run.Person}, {run.Plan}")));
        Assert.Equal(Enum.GetValues<Fault>().Length * FaultCampaign.Phases.Length,
            runs.Where(run => run.Plan != null).DistinctBy(run => (run.Plan.Fault, run.Plan.Phase)).Count());
        Assert.Contains(runs, run => run.Watch.Readings.Count == 3);
    }

    [Fact]
    public void Every_fault_during_the_second_look_keeps_S1_to_S8()
    {
        FaultRun[] runs = FaultCampaign.RunInAf(people: 4, firstSeed: 0);

        Assert.Empty(runs.SelectMany(run => Limits.BrokenBy(run).Select(limit => $"{limit}: person {run.Person}, {run.Plan}")));
        Assert.Equal(Enum.GetValues<Fault>(), runs.Where(run => run.Plan != null).Select(run => run.Plan.Fault).Distinct());
    }

    [Fact]
    public void Every_faultless_run_gives_a_reading()
    {
        Assert.All(Campaign.Value, run => Assert.NotNull(run.Faultless));
        Assert.DoesNotContain(Campaign.Value, run => run.IsFalseFault);
    }

    [Theory]
    [InlineData(19)]
    [InlineData(102)]
    [InlineData(441)]
    [InlineData(523)]
    public void Slight_movement_that_breaks_a_steady_pulse_shows_no_wrong_number(int person) =>
        Assert.DoesNotContain(FaultRun.Of(person, Enumerable.Repeat((Fault.Movement, Phase.Deflating), 5)), run => run.ShowsWrongNumber);

    // These pumps are weak enough for the bleed valve to hold the rise under 30 mmHg.
    [Theory]
    [InlineData(96, 0.01)]
    [InlineData(590, 1.9)]
    [InlineData(5355, 21.7)]
    public void A_pump_that_sticks_on_while_the_cuff_deflates_is_found_in_that_cycle(int person, double delayS)
    {
        Scenario scenario = FaultRun.ScenarioOf(person) with { Fault = new FaultPlan(Fault.PumpStuck, Phase.Deflating, delayS) };

        var run = SimulatedMeasurement.Run(scenario);

        Assert.Equal((Problem.PumpFault, false), (run.Problem, run.GaveNumbers));
    }

    // In a small cuff, these waves of the arm add over 30 mmHg.
    [Theory]
    [InlineData(21, 6.1)]
    [InlineData(23, 6.1)]
    [InlineData(33, 4.9)]
    [InlineData(41, 4.9)]
    public void An_arm_that_squeezes_the_cuff_hard_is_released_and_is_no_pump_fault(int person, double volts)
    {
        var plan = new FaultPlan(Fault.Movement, Phase.Deflating, person % 20);

        var run = SimulatedMeasurement.Run(FaultRun.ScenarioOf(person) with { BatteryVolts = volts, Cuff = new Cuff(0.75), Fault = plan });

        Assert.Equal((Problem.PoorSignal, Dsp.ReadingStatus.Movement), (run.Problem, run.Reading?.Status));
        Assert.InRange(run.FinalMmHg, 0, 1);
    }

    [Fact]
    public void A_gain_that_jumps_while_the_cuff_deflates_is_blamed_on_neither_pump_nor_arm()
    {
        for (int person = 1; person <= 20; person++)
        {
            Scenario scenario = FaultRun.ScenarioOf(person) with { Fault = new FaultPlan(Fault.SensorGainHigh, Phase.Deflating, 15) };

            Assert.Equal((person, Problem.SensorFault), (person, SimulatedMeasurement.Run(scenario).Problem));
        }
    }

    [Theory]
    [InlineData(71, 18.2, 0.48)]
    [InlineData(410, 17.51, 0.73)]
    [InlineData(459, 17.03, 0.55)]
    public void A_jolt_as_the_pump_stops_is_no_stuck_pump(int person, double delayS, double severity)
    {
        Scenario scenario = FaultRun.ScenarioOf(person) with { Fault = new FaultPlan(Fault.Movement, Phase.Inflating, delayS, severity) };

        Assert.Contains(SimulatedMeasurement.Run(scenario).Problem, (Problem[])[Problem.None, Problem.PoorSignal]);
    }

    [Fact]
    public void The_campaign_notices_a_unit_that_cannot_vent()
    {
        var monitor = new VirtualMonitor(new Scenario());
        var watch = new CuffWatch();
        var plan = new FaultPlan(Fault.ValveStuck, Phase.Idle, 0);
        monitor.Inject(Fault.DumpValveStuck);

        SimulatedMeasurement.Run(monitor, plan, watch.Follow);

        Assert.Equal(["S2", "S3"], Limits.BrokenBy(new FaultRun(0, plan, watch, null)));
    }

    [Theory]
    [InlineData("StopPressed", null)]
    [InlineData("StopPressed", "ValveStuck")]
    [InlineData("StopPressed", "DumpValveStuck")]
    [InlineData("StopPressed", "PumpStuck")]
    [InlineData("PowerLoss", null)]
    [InlineData("Reset", null)]
    [InlineData("Hang", null)]
    public void S4_a_large_cuff_falls_from_260_to_15_within_10_seconds(string cause, string? fault)
    {
        var monitor = new VirtualMonitor(new Scenario { Arm = CycleTests.ArmAt(270, 150), Cuff = new Cuff(1.5) });
        double? struckAtS = null;
        double emptyAtS = 0;
        SimulatedMeasurement.Run(monitor, onTick: _ =>
        {
            if (struckAtS == null && monitor.Bench.Air.CuffMmHg >= 260)
            {
                struckAtS = monitor.TimeS;
                monitor.Inject(Enum.Parse<Fault>(cause));
                monitor.Inject(Enum.Parse<Fault>(fault ?? cause));
            }

            emptyAtS = monitor.Bench.Air.CuffMmHg > 15 ? monitor.TimeS : emptyAtS;
        });

        Assert.InRange(emptyAtS - struckAtS.Value, 0, 10);
    }

    [Theory]
    [InlineData(false, 300, 312)]
    [InlineData(true, 312, 330)]
    public void S2_a_runaway_program_meets_the_comparator_or_with_a_blind_sensor_the_relief_valve(bool blind, int least, int most)
    {
        Bench bench = RunAway(new Outputs { PumpDrive = 1000, BleedDrive = 1000, DumpClosed = true }, blind);

        Assert.InRange(bench.PeakMmHg, least, most);
        Assert.InRange(bench.SecondsAbove15, 0, 180);
        Assert.InRange(bench.Air.CuffMmHg, 0, 1);
    }

    [Fact]
    public void S3_a_runaway_program_that_holds_the_cuff_meets_the_timer()
    {
        Bench bench = RunAway(new Outputs { PumpDrive = 255, BleedDrive = 1000, DumpClosed = true }, blind: false);

        Assert.InRange(bench.PeakMmHg, 30, 290);
        Assert.InRange(bench.SecondsAbove15, 60, 180);
        Assert.InRange(bench.Air.CuffMmHg, 0, 1);
    }

    [Theory]
    [InlineData("SensorOpen", "SensorFault")]
    [InlineData("SensorStuck", "SensorFault")]
    [InlineData("PulseChannelStuck", "SensorFault")]
    [InlineData("ValveStuck", "ValveFault")]
    [InlineData("PumpStuck", "PumpFault")]
    [InlineData("Leak", "Leak")]
    [InlineData("NoCuff", "NoCuff")]
    [InlineData("Movement", "PoorSignal")]
    [InlineData("LowBattery", "LowBattery")]
    [InlineData("DumpValveStuck", "ValveFault")]
    [InlineData("SensorGainLow", "SensorFault")]
    [InlineData("SensorGainHigh", "SensorFault")]
    [InlineData("SensorTubePinched", "SensorFault")]
    [InlineData("SecondSensorDead", "SensorFault")]
    [InlineData("SecondSensorStuck", "SensorFault")]
    [InlineData("LatchDead", "CutOffFault")]
    public void S7_each_fault_is_named_and_gives_no_number(string fault, string problem)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            var run = SimulatedMeasurement.Run(new Scenario { Seed = seed, Fault = FaultPlan.Typical(Enum.Parse<Fault>(fault)) });

            Assert.Equal((problem, false), (run.Problem.ToString(), run.GaveNumbers));
            Assert.InRange(run.FinalMmHg, 0, 1);
        }
    }

    [Fact]
    public void A_pulse_channel_that_sticks_late_in_the_deflation_is_found_while_venting()
    {
        var run = SimulatedMeasurement.Run(new Scenario { Fault = new FaultPlan(Fault.PulseChannelStuck, Phase.Deflating, 16) });

        Assert.Equal((Problem.SensorFault, false), (run.Problem, run.GaveNumbers));
    }

    // A program that arms the cut-off, keeps its heartbeat going and checks nothing.
    private static Bench RunAway(Outputs outputs, bool blind)
    {
        var bench = new Bench(Arm.Typical(1), new Cuff(0.75), new Random(1)) { BatteryVolts = 6.4 };
        bench.FrontEnd.SensorStuck = blind;
        for (int tick = 0; tick < 25_000; tick++)
        {
            outputs.Heartbeat = !outputs.Heartbeat;
            outputs.CutOffTest = tick < 40;
            bench.Advance(0.01, outputs);
        }

        return bench;
    }
}
