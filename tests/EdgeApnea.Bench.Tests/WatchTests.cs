using EdgeApnea.Protocol;
using EdgeApnea.Recordings;

namespace EdgeApnea.Bench.Tests;

public sealed class WatchTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_capture_holds_the_signals_in_their_units_and_says_that_it_is_synthetic()
    {
        using var watch = new Watch(new Rig().Board, ProbeInput.TestSignal);

        SignalFile file = Capture(watch, seconds: 8);

        Assert.Equal((8, NightOrigin.Synthetic), (file.DurationSeconds, file.Origin));
        Assert.Equal(["Channel 8", "Red", "Infrared"], file.Channels.TakeLast(3).Select(channel => channel.Label));
        Assert.Equal(3_750, Samples(file, 0).StepHeight(), tolerance: 20);
        Assert.Equal(0, watch.LostSamples);
    }

    [Fact]
    public void What_the_device_could_not_hold_stays_a_gap_and_nothing_shifts()
    {
        var rig = new Rig();
        using var watch = new Watch(rig.Board, ProbeInput.Shorted);
        watch.Fetch();
        rig.Leave(seconds: 8);

        double[] samples = Samples(Capture(watch, seconds: 10), 0);

        Assert.Equal(2_500, samples.Length);
        Assert.Equal(watch.LostSamples, samples.Count(double.IsNaN));
        Assert.InRange(watch.LostSamples, 600, 700);
    }

    [Fact]
    public void A_chip_that_is_missing_is_told_of_and_the_other_is_shown()
    {
        using var watch =
            new Watch(new Rig(BoardOptions.OfBatch(1, BoardFault.NoAds1299)).Board, ProbeInput.Electrodes);

        Assert.Equal(["Red", "Infrared"], Capture(watch, seconds: 2).Channels.Select(channel => channel.Label));
        Assert.Contains("ADS1299 reads as all FF", watch.Warnings.Single());
    }

    [Fact]
    public void The_view_fits_its_terminal_and_names_a_lead_that_is_off()
    {
        using var watch = new Watch(new Rig(BoardOptions.OfBatch(1, BoardFault.OpenLead)).Board, ProbeInput.Electrodes);
        Capture(watch, seconds: 5);

        string[] lines = [.. watch.Draw(columns: 60, rows: 21)];

        Assert.Equal(20, lines.Length);
        Assert.All(lines, line => Assert.Equal(60, line.Length));
        Assert.StartsWith("EOG horizontal", lines[4]);
        Assert.StartsWith(" lead off", lines[5]);
        Assert.Equal([false, false, true, false], lines[4..8].Select(line => line[20..].Any(dots => dots != '\u2800')));
        Assert.Matches(@"EEG Fpz-Cz: [\d.]+ µV p-p; EOG horizontal: lead off", watch.Describe());
    }

    private static double[] Samples(SignalFile file, int channel)
    {
        double[] samples = new double[file.Channels[channel].SampleCount];
        file.Channels[channel].Read(0, samples);
        return samples;
    }

    private SignalFile Capture(Watch watch, int seconds)
    {
        while (watch.Seconds < seconds + 1)
        {
            watch.Fetch();
        }

        AtomicFile.Write(_scratch["c.bdf"], stream => watch.WriteBdf(stream, new DateTime(2026, 1, 5), seconds));
        return SignalFile.Open(_scratch["c.bdf"]);
    }
}
