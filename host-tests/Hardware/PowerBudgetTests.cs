using CuffMonitor.Firmware.Bluetooth;
using CuffMonitor.Simulator;

namespace CuffMonitor.Tests.Hardware;

public class PowerBudgetTests
{
    [Fact]
    public void The_published_budget_follows_from_the_simulators_loads()
    {
        const double CycleMah =
            ((15 * Parts.PumpAmps) + (50 * (Parts.DumpAmps + Parts.BleedAmps)) + (175 * Parts.AwakeAmps)) / 3.6;
        const double DayMah = (2 * CycleMah) + (24 * 1000 * Parts.SleepAmps);
        const double RadioAmps = 0.06, RadioS = (Transfer.WaitMs + Transfer.ProofMs) / 1000.0, RadioMah = RadioS * RadioAmps / 3.6;
        string page = File.ReadAllText(Repository.PathOf("hardware/power.md"));

        Assert.Contains($"| Charge per measurement | {CycleMah:F1} mAh |", page);
        Assert.Contains($"| Measurements per set | {Parts.BatteryMilliampHours / CycleMah:F0} |", page);
        Assert.Contains($"| Life at two measurements a day | {Parts.BatteryMilliampHours / DayMah:F0} days |", page);
        Assert.Contains($"| {RadioAmps * 1000:F0} mA more | {RadioS:F0} s | {RadioMah:F2} mAh |", page);
        Assert.Contains($"| Measurements per set, with Bluetooth | {Parts.BatteryMilliampHours / (CycleMah + RadioMah):F0} |", page);
        Assert.Contains($"| The same, with Bluetooth | {Parts.BatteryMilliampHours / (DayMah + (2 * RadioMah)):F0} days |", page);
        Assert.Contains($"| Lowest start | {Parts.LowestStartVolts:F2} V |", page);
    }
}
