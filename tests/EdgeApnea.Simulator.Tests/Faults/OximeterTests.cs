using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator.Tests;

/// <summary>The sleeper's SpO2 is 96 throughout.</summary>
public sealed class OximeterTests
{
    [Theory]
    [InlineData(0.06, true, true)]
    [InlineData(0.06, false, false)]
    [InlineData(5, true, true)]
    [InlineData(5, false, false)]
    public void A_finger_too_dim_or_too_bright_is_read_with_automatic_current(double light, bool automatic, bool read)
    {
        double[] spo2 = Spo2(new() { LightReturn = light }, new() { AutomaticLedCurrent = automatic });

        Assert.All(spo2[10..], each => Assert.Equal(read ? 96 : 0, each, 0.5));
    }

    [Fact]
    public void A_change_of_current_leaves_seconds_without_a_reading_and_none_with_a_false_one()
    {
        double[] spo2 = CardNight.Record(new Metronome(60), new BoardOptions { LightReturn = 0.35 }).Spo2[..30];

        Assert.InRange(spo2[3..].Count(each => each == 0), 1, 4);
        Assert.All(spo2.Where(each => each > 0), each => Assert.Equal(96, each, 0.3));
    }

    [Theory]
    [InlineData(true, 96)]
    [InlineData(false, 0)]
    public void A_setting_corrects_swapped_leds_which_without_it_give_no_reading(bool setting, double expected)
    {
        double[] spo2 = Spo2(new() { LedsSwapped = true }, new() { LedsSwapped = setting });

        Assert.All(spo2[3..], each => Assert.Equal(expected, each, 0.3));
    }

    private static double[] Spo2(BoardOptions options, DeviceSettings settings)
    {
        var night = new WornNight(options with { IsBuffered = true }, settings);
        night.Run(31);
        return night.Logs.Spo2;
    }
}
