using System.Text.Json.Nodes;
using CuffMonitor.Cli;
using CuffMonitor.Cli.Analyze;
using CuffMonitor.Cli.Output;
using CuffMonitor.Tests.Bluetooth;
using CuffMonitor.Tests.Formats;

namespace CuffMonitor.Tests.Cli;

public sealed class SimulateCommandTests : IDisposable
{
    private static readonly string[] ReadingFields =
        ["systolic", "diastolic", "mean", "pulse", "heartIndex", "heartIndexGrade", "irregular", "afSuspected", "af", "moved"];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_measures_the_person_asked_for_and_the_saved_samples_analyse_alike()
    {
        string saved = _folder.PathOf("out/cuff.csv");

        JsonObject simulated = Simulate("--sys", "150", "--dia", "95", "--pulse", "60", "--save", saved, "--plot", _folder.Root);
        JsonObject analysed = CommandRun.Of("analyze", saved, "--json").Json;

        Assert.Equal(150, (double)simulated["systolic"], 10.0);
        Assert.Equal(95, (double)simulated["diastolic"], 10.0);
        Assert.Equal(60, (double)simulated["pulse"], 3.0);
        Assert.InRange((double)simulated["peakPressure"], 150, 230);
        Assert.All(ReadingFields, field => Assert.Equal(simulated[field].ToString(), analysed[field].ToString()));
        Assert.True(File.Exists(_folder.PathOf("simulated.png")));
    }

    [Fact]
    public void A_phone_would_get_the_same_numbers_and_nothing_for_a_failure()
    {
        JsonObject result = Simulate("--rhythm", "premature");

        Assert.Equal(
            new AppReading(
                (int)result["systolic"], (int)result["diastolic"], (int)result["mean"], Time: null, (int)result["pulse"], User: 1,
                Status: ((bool)result["moved"] ? 1 : 0) + ((bool)result["irregular"] || (bool)result["afSuspected"] ? 4 : 0)),
            AppReading.Parse(Convert.FromHexString((string)result["bluetoothMeasurement"])));
        Assert.Null(CommandRun.Of("simulate", "--fault", "no-cuff", "--json").Json["bluetoothMeasurement"]);
    }

    [Fact]
    public void Pages_give_the_words_of_each_screen_in_order()
    {
        JsonObject result = Simulate("--pulse", "150");
        string[] pages = [.. result["pages"].AsArray().Select(page => (string)page)];

        Assert.StartsWith($"Very fast pulse {result["systolic"]}/{result["diastolic"]} mmHg PERSON 1 HEART INDEX", pages[0]);
        Assert.EndsWith("Call a doctor now.", pages[1]);
        Assert.StartsWith("Saved: Person 1", pages[^1]);
        Assert.StartsWith("No cuff", (string)CommandRun.Of("simulate", "--fault", "no-cuff", "--json").Json["pages"].AsArray().Single());
    }

    [Fact]
    public void It_gives_the_true_pressures_and_the_length_of_a_second_look()
    {
        JsonObject steady = Simulate("--sys", "150", "--dia", "95");
        JsonObject uneven = Simulate("--rhythm", "bigeminy", "--pulse", "90");

        Assert.Equal(150, (double)steady["trueSystolic"], 1.0);
        Assert.Equal(95, (double)steady["trueDiastolic"], 1.0);
        Assert.Equal((0, false), ((double)steady["secondLookSeconds"], (bool)steady["pulseUnsure"]));
        Assert.InRange((double)uneven["secondLookSeconds"], 5, 40);
        Assert.True((bool)uneven["pulseUnsure"] || Math.Abs((double)uneven["pulse"] - 90) <= 4);
        Assert.False(Simulate("--fault", "no-cuff").ContainsKey("trueSystolic"));
    }

    [Fact]
    public void A_seed_repeats_a_run_and_another_changes_it()
    {
        string Run(string seed) => Simulate("--rhythm", "af", "--seed", seed).ToJsonString();

        Assert.Equal(Run("7"), Run("7"));
        Assert.NotEqual(Run("7"), Run("8"));
        Assert.Contains("\"irregular\":true", Run("7"));
    }

    [Theory]
    [InlineData("sensor-open", "sensor-fault")]
    [InlineData("sensor-stuck", "sensor-fault")]
    [InlineData("valve-stuck", "valve-fault")]
    [InlineData("pump-stuck", "pump-fault")]
    [InlineData("leak", "leak")]
    [InlineData("no-cuff", "no-cuff")]
    [InlineData("movement", "movement")]
    [InlineData("hang", "hang")]
    [InlineData("power-loss", "power-loss")]
    [InlineData("low-battery", "low-battery")]
    public void A_fault_gives_its_reason_and_the_cuffs_figures_but_no_reading(string fault, string status)
    {
        var run = CommandRun.Of("simulate", "--json", "--fault", fault);

        Assert.Equal((1, status), (run.ExitCode, (string)run.Json["status"]));
        Assert.NotEqual(Advice.General, (string)run.Json["message"]);
        Assert.DoesNotContain(ReadingFields, run.Json.ContainsKey);
        Assert.InRange((double)run.Json["peakPressure"], 0, 330);
        Assert.InRange((double)run.Json["secondsAbove15"], 0, 180);
        Assert.InRange((double)run.Json["finalPressure"], 0, 15);
    }

    [Fact]
    public void Recorded_beats_set_the_pulse_from_the_moment_asked_for()
    {
        string beats = _folder.Write(string.Join('\n', ["rr_ms", .. Enumerable.Repeat("1000", 120), .. Enumerable.Repeat("600", 200)]));

        Assert.Equal(60, (double)Simulate("--beats", beats)["pulse"], 1.0);
        Assert.Equal(100, (double)Simulate("--beats", beats, "--from", "120")["pulse"], 1.0);
        Assert.Contains("ends at 240 s", (string)Simulate("--beats", beats, "--from", "999")["message"]);
    }

    [Fact]
    public void A_recorded_waveform_drives_the_arm_and_is_never_saved_over()
    {
        // A quick rise and a slow fall between 100 and 160 mmHg, 75 times a minute.
        static double MmHg(int sample) => 100 + (60 * Math.Min(sample % 80 / 12.0, Math.Pow((80 - (sample % 80)) / 68.0, 1.5)));
        string text = "time_s,abp_mmhg\n" + string.Concat(Enumerable.Range(0, 1600).Select(i => $"{i / 100.0},{MmHg(i):F1}\n"));
        string wave = _folder.Write(text);

        var run = CommandRun.Of("simulate", "--json", "--arterial", wave, "--save", wave);

        Assert.Equal(160, (double)run.Json["systolic"], 12.0);
        Assert.Equal(75, (double)run.Json["pulse"], 1.0);
        Assert.Contains("repeated", run.Json["notes"].ToString());
        Assert.Equal((1, text), (run.ExitCode, File.ReadAllText(wave)));
    }

    [Theory]
    [InlineData("--sys 70", "--dia")]
    [InlineData("--sys NaN", "40 to 350")]
    [InlineData("--seed 1.5", "whole number")]
    [InlineData("--fault gremlins", "pump-stuck")]
    [InlineData("--arterial a.csv --sys 130", "leave out --sys")]
    [InlineData("--beats a.csv --rhythm af", "leave out --rhythm")]
    [InlineData("--rate 100", "--arterial or --beats")]
    public void Options_that_cannot_be_met_are_wrong_usage(string options, string says)
    {
        var run = CommandRun.Of(["simulate", "--json", .. options.Split(' ')]);

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(says, run.Error);
    }

    [Fact]
    public void Piped_it_prints_the_last_screen_once_without_escape_codes()
    {
        var run = CommandRun.Of("simulate");

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(1, run.Out.Count(c => c == '╭'));
        Assert.DoesNotContain('\e', run.Out);
        Assert.Matches(@"\d+/\d+ mmHg .*\nSimulated arm: 120/80", run.Out);
    }

    [Theory]
    [InlineData(80, 24, "\e[19A")]
    [InlineData(140, 40, "\e[35A")]
    [InlineData(80, 12, null)]
    public void On_a_terminal_it_redraws_the_largest_screen_that_fits(int columns, int rows, string? backToTop)
    {
        using var output = new StringWriter();
        var terminal = Terminal.Piped(output, output);
        (terminal.Console.Profile.Width, terminal.Console.Profile.Height) = (columns, rows);
        terminal.Console.Profile.Capabilities.Ansi = terminal.Console.Profile.Capabilities.Interactive = true;

        Cuffmon.Run(["simulate", "--speed", "1000"], terminal);

        Assert.Equal(backToTop is not null, output.ToString().Count(c => c == '╭') > 1);
        Assert.Contains(backToTop ?? "╭", output.ToString());
    }

    private static JsonObject Simulate(params string[] options) => CommandRun.Of(["simulate", "--json", .. options]).Json;
}
