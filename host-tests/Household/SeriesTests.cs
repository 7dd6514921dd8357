using CuffMonitor.Dsp;
using CuffMonitor.Firmware;
using CuffMonitor.Tests.Storage;

namespace CuffMonitor.Tests.Household;

public class SeriesTests
{
    private readonly User user = new();

    public SeriesTests() => user.Ask("set readings 3");

    [Fact]
    public void One_press_takes_three_readings_a_minute_apart_and_shows_their_average()
    {
        List<Reading> readings = [user.Measure()];
        for (int place = 2; place <= 3; place++)
        {
            Assert.Matches($"^NEXT: READING {place} OF 3 (59|60) SEC Keep the cuff on", user.Sees);
            user.Wait(57);
            Assert.InRange(user.SeesNumber, 1, 3);
            Assert.InRange(user.CuffMmHg, 0, 2);
            readings.Add(user.AwaitReading());
        }

        double Mean(Func<Reading, int> of) => Math.Round(readings.Average(of));
        Assert.Matches(
            $" {Mean(r => r.Systolic)}/{Mean(r => r.Diastolic)} AVG OF 3 mmHg .* Pulse {Mean(r => r.Pulse)} ",
            user.Sees);
        Assert.Equal([1, 2, 3], Records.Stored(user.Flash).Select(record => record.SeriesPlace));
    }

    [Fact]
    public void A_button_in_the_countdown_ends_the_series_with_what_it_has()
    {
        user.Measure();
        user.AwaitReading();
        user.Press(Buttons.Start);

        Assert.Contains("AVG OF 2", user.Sees);
        AssertThePumpRests();
    }

    [Fact]
    public void A_button_while_the_air_is_leaving_keeps_the_reading_and_ends_the_series()
    {
        user.Press(Buttons.Start);
        user.WaitFor(Phase.Venting);
        user.Press(Buttons.Start);
        user.WaitForTheEnd();

        Assert.Contains("HEART INDEX", user.Sees);
        AssertThePumpRests();
    }

    [Fact]
    public void A_failed_reading_is_taken_again_and_the_series_goes_on()
    {
        FailTheSecondReading();
        user.Measure();
        user.AwaitReading();

        Assert.Contains("AVG OF 3", user.Sees);
    }

    [Fact]
    public void A_series_left_at_a_failed_reading_still_shows_its_result()
    {
        FailTheSecondReading();
        user.Wait(61);

        Assert.Contains($" {Records.Stored(user.Flash)[0].Reading.Systolic}/", user.Sees);
    }

    private void FailTheSecondReading()
    {
        user.Measure();
        user.Monitor.Bench.Air.CuffMissing = true;
        user.WaitFor(Phase.Inflating);
        user.WaitForTheEnd();
        user.Monitor.Bench.Air.CuffMissing = false;
        Assert.StartsWith("No cuff found", user.Sees);
    }

    private void AssertThePumpRests()
    {
        user.WaitUntil(() => user.Monitor.Outputs.PumpDrive > 0 || user.Monitor.Controller.WantsSleep);
        Assert.True(user.Monitor.Controller.WantsSleep);
    }
}
