using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace CuffMonitor.Tests.Hardware;

public class CutOffFaultTests(ITestOutputHelper output)
{
    private const string Refused = "Prevents inflation";

    private static readonly Netlist Sound = Netlist.Load("cut-off");
    private static readonly List<PartFault> Faults = [.. PartFault.Each(Sound, new Schematic())];

    [SkippableTheory]
    [InlineData("R45 open")]
    [InlineData("D42 open")]
    [InlineData("C43 short")]
    public void A_fault_that_holds_the_latch_cleared_keeps_the_rail_off_whatever_the_program_does(string name)
    {
        var result = Faults.Single(fault => fault.Name == name).Netlist.With("peak_mmhg", 325).With("end_s", 1.3).Run();
        Assert.InRange(result["rail_highest_v"], 0, 0.1);
    }

    [SkippableFact]
    public void Each_part_opened_and_shorted_in_turn_does_what_the_docs_say()
    {
        Assert.Equal("Unnoticed; every limit acts", Outcome(Sound));
        Assert.All(Faults, fault => Assert.NotEqual(Sound, fault.Netlist));

        var outcomes = Faults.AsParallel().AsOrdered().Select(fault => (fault.Name, Outcome: Outcome(fault.Netlist))).ToList();
        foreach (var group in outcomes.GroupBy(fault => fault.Outcome, fault => fault.Name))
        {
            output.WriteLine($"{group.Key} ({group.Count()}): {string.Join(", ", group)}");
        }

        // The page names each fault, in code type under the heading of its outcome, unless it prevents inflation.
        string page = File.ReadAllText(Repository.PathOf("hardware/cut-off-faults.md"));
        var listed =
            from section in page.Split("\n## ").Skip(1)
            from name in Regex.Matches(section, "`(.+?)`")
            select (name.Groups[1].Value, section[..section.IndexOf('\n')]);
        Assert.Equal(outcomes.Where(fault => fault.Outcome != Refused).Order(), listed.Order());
        Assert.All(outcomes.CountBy(fault => fault.Outcome), count => Assert.Contains($"| {count.Key} | {count.Value} |", page));
    }

    private static string Outcome(Netlist netlist)
    {
        // Most faults show in the first half second, which spares the rest of the run.
        if (!new CutOffRun(netlist.With("end_s", CutOffRun.ArmedSeconds).Run()).Arms)
        {
            return Refused;
        }

        return new CutOffRun(netlist.Run()) switch
        {
            { SeesStart: false } or { PassesProof: false } => Refused,
            { PassesAirChecks: false } => "Shows in the air",
            { PassesClosingTest: false } => "Fails the closing test",
            var run when run.Lost.SequenceEqual(["stop"]) => "Fails the test of START",
            var run when run.Lost.Any() => $"Hidden; the {string.Join(" and ", run.Lost)} cut-off is lost",
            _ => "Unnoticed; every limit acts",
        };
    }
}
