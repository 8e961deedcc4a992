namespace EdgeApnea.Signal.Tests.Brain;

public class BrainChannelTests
{
    private static double Rhythms(double t) =>
        40 * Run.Sine(
            1.7, t) + 15 * Run.Sine(6.1, t) + 10 * Run.Sine(10.3, t) + 6 * Run.Sine(14, t) + 4 * Run.Sine(27, t);

    private static double[] Eeg(Func<double, double> added) => Run.Wave(60, 250, t => Rhythms(t) + added(t));

    private static void AssertSameUpToBeta(BrainSummary expected, BrainSummary actual, double percent)
    {
        for (BrainFeature band = BrainFeature.DeltaLog2Q10; band <= BrainFeature.BetaLog2Q10; band++)
        {
            Close.Within(percent, Run.Unlog(expected[band]), Run.Unlog(actual[band]), band.ToString());
        }

        BrainFeature variance = BrainFeature.VarianceLog2Q10;
        Close.Within(percent, Run.Unlog(expected[variance]), Run.Unlog(actual[variance]), "variance");
    }

    [Fact]
    public void Input_at_250_Hz_gives_the_powers_of_input_at_100_Hz() =>
        AssertSameUpToBeta(Run.Eeg(Run.Wave(60, 100, Rhythms), 100)[1], Run.Eeg(Eeg(_ => 0), 250)[1], percent: 2.5);

    [Fact]
    public void An_offset_changes_nothing_even_in_the_first_epoch() =>
        AssertSameUpToBeta(Run.Eeg(Eeg(_ => 0), 250)[0], Run.Eeg(Eeg(_ => 150_000), 250)[0], percent: 0.1);

    [Fact]
    public void A_drift_of_a_millivolt_a_minute_changes_little() =>
        AssertSameUpToBeta(Run.Eeg(Eeg(_ => 0), 250)[1], Run.Eeg(Eeg(t => t * 1000 / 60), 250)[1], percent: 1);

    [Theory]
    [InlineData(50)]
    [InlineData(60)]
    [InlineData(50.5)]
    [InlineData(59.4)]
    public void Hum_is_40_dB_down_even_on_a_clock_that_is_one_percent_off(double hertz)
    {
        BrainSummary summary = Run.Eeg(Eeg(t => 100 * Run.Sine(hertz, t)), 250)[1];
        Assert.InRange(Run.Unlog(summary[BrainFeature.GammaLog2Q10]) * 20, 0, 100 * 100 / 2 / 1e4);
    }

    [Theory]
    [InlineData(0, Quality.Flat)]
    [InlineData(5_000, Quality.Noisy)]
    [InlineData(200_000, Quality.Clipped)]
    public void Unusable_signal_is_named_and_has_no_features(double microvolts, Quality expected)
    {
        BrainSummary summary = Run.Eeg(Run.Wave(30, 250, t => 700 + microvolts * Run.Sine(3, t)), 250)[0];
        Assert.Equal(expected, summary.Quality);
        Assert.All(summary.Features, feature => Assert.Equal(0, feature));
    }

    [Theory]
    [InlineData(12, Quality.Good)]
    [InlineData(13, Quality.Lost)]
    public void Up_to_five_percent_of_the_samples_may_be_lost(int eachSecond, Quality expected)
    {
        BrainSummary summary = Run.Eeg(Eeg(_ => 0), 250, (_, second) => second.LostSamples = eachSecond)[1];
        Assert.Equal((expected, 30 * eachSecond), (summary.Quality, summary.LostSamples));
    }

    [Fact]
    public void The_epoch_after_an_electrode_comes_back_is_clean()
    {
        double[] railed = Eeg(t => t is >= 20 and < 30 ? 1e6 : 0);
        List<BrainSummary> epochs =
            Run.Eeg(railed, 250, (number, second) => second.Detached = number is >= 20 and < 30);

        Assert.Equal(Quality.Detached, epochs[0].Quality);
        AssertSameUpToBeta(Run.Eeg(Eeg(_ => 0), 250)[1], epochs[1], percent: 1);
    }

    [Fact]
    public void A_last_epoch_of_a_few_seconds_has_no_features() =>
        Assert.Equal(Quality.Lost, Run.Eeg(Run.Wave(32, 250, Rhythms), 250)[1].Quality);
}
