using System.Numerics;
using EdgeApnea.Recordings;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Signal.Tests.Heart;

public class HrvTests
{
    private static List<int> Beats(int seconds, Func<double, double> intervalAt)
    {
        var beats = new List<int>();
        for (double t = 0.2; t < seconds; t += intervalAt(t) / 1000)
        {
            beats.Add((int)(t * 1000));
        }

        return beats;
    }

    [Theory]
    [InlineData(0.02, 0)]
    [InlineData(0.08, 1)]
    [InlineData(0.18, 2)]
    public void A_rhythm_puts_its_power_in_its_band(double hertz, int band)
    {
        HrvSummary hrv = Run.ReportedBeats(Beats(360, t => 600 + 40 * Run.Sine(hertz, t)), 360)[^1].Heart.Hrv;
        double[] powers = [Run.Unlog(hrv.VlfLog2Q10), Run.Unlog(hrv.LfLog2Q10), Run.Unlog(hrv.HfLog2Q10)];

        Close.Within(10, 40 * 40 / 2, powers[band]);
        Close.Within(1, powers[band], powers.Sum());
    }

    [Fact]
    public void An_ectopic_beat_is_not_variability()
    {
        List<int> beats = Beats(30, _ => 1000);
        beats[12] -= 400;
        HrvSummary hrv = Run.ReportedBeats(beats, 30)[0].Heart.Hrv;
        Assert.Equal((true, 8000, 0), (hrv.HasIntervals, hrv.MeanRrMillisecondsQ3, hrv.RmssdMillisecondsQ4));
    }

    [Fact]
    public void Missing_beats_give_no_figures()
    {
        List<int> beats = [.. Beats(900, _ => 900).Where(time => time is < 400_000 or > 500_000)];
        List<EpochSummary> epochs = Run.ReportedBeats(beats, 900);

        Assert.Equal([13, 14, 15], epochs.Where(e => e.Heart.Quality == Quality.Lost).Select(e => e.Number).Take(3));
        Assert.False(epochs[14].Heart.Hrv.HasIntervals);
        Assert.Equal(
            [8, 9, 10, 11, 12, 13, 14, 24], epochs.Where(e => e.Heart.Hrv.HasSpectrum).Select(e => e.Number).Take(8));
    }

    [Fact]
    public void A_real_night_matches_floating_point()
    {
        int[] beats =
            [.. SignalFile.Open(RealData.Find("hugcdn-oxi/D1.hea")).Beats!.Seconds.Select(t => (int)(t * 1000))];
        var intervals = beats.Zip(beats.Skip(1), (a, b) => (End: b, Length: b - a)).ToList();
        var normal = intervals.Index().Skip(1)
            .Where(x => x.Item.Length is >= 300 and <= 2000)
            .Where(x => Math.Abs(x.Item.Length - intervals[x.Index - 1].Length) <= intervals[x.Index - 1].Length / 4.0)
            .Select(x => (x.Index, x.Item.End, Length: (double)x.Item.Length)).ToList();
        List<EpochSummary> epochs = Run.ReportedBeats(beats, 7200);

        Assert.InRange(epochs.Count(epoch => epoch.Heart.Hrv.HasSpectrum), 220, 240);
        foreach (EpochSummary epoch in epochs.Where(e => e.Heart.Hrv is { HasSpectrum: true, HasIntervals: true }))
        {
            var past = normal.TakeWhile(x => x.End < epoch.StartMilliseconds + 30_000).ToList();
            int first = past.FindIndex(x => x.End >= epoch.StartMilliseconds);
            double[] lengths = [.. past[first..].Select(x => x.Length)];
            double[] changes = [.. past[(first - 1)..].Zip(past[first..])
                .Where(pair => pair.Second.Index == pair.First.Index + 1)
                .Select(pair => Math.Abs(pair.Second.Length - pair.First.Length))];
            double[] powers = Powers([.. past.TakeLast(700).Select(x => (x.End, x.Length))], epoch.StartMilliseconds);
            HrvSummary hrv = epoch.Heart.Hrv;

            Assert.Equal(lengths.Mean(), hrv.MeanRrMillisecondsQ3 / 8.0, 0.1);
            Assert.Equal(lengths.StandardDeviation(), hrv.SdnnMillisecondsQ4 / 16.0, 0.1);
            Assert.Equal(changes.RootMeanSquare(), hrv.RmssdMillisecondsQ4 / 16.0, 0.1);
            Assert.Equal(changes.Average(change => change > 50 ? 1000 : 0), hrv.Pnn50Permille, 0.51);
            Close.Within(1, powers[0], Run.Unlog(hrv.VlfLog2Q10), "VLF");
            Close.Within(1, powers[1], Run.Unlog(hrv.LfLog2Q10), "LF");
            Close.Within(1, powers[2], Run.Unlog(hrv.HfLog2Q10), "HF");
        }
    }

    private static double[] Powers(List<(int End, double Length)> intervals, int epochStart)
    {
        double? At(int time) => intervals.FindIndex(x => x.End >= time) is > 0 and int next
            && (intervals[next - 1], intervals[next]) is var (a, b) && b.End - a.End <= 5000
                ? a.Length + (b.Length - a.Length) * (time - a.End) / (b.End - a.End)
                : null;
        double?[] points = [.. Enumerable.Range(-462, 512).Select(i => At(epochStart + 600 * i))];
        double[] window = [.. Window.HannPeriodic(512).Zip(points, (weight, point) => point is null ? 0 : weight)];
        double? mean = points.Average();
        Complex[] bins = [.. points.Zip(window, (point, weight) => new Complex((point - mean ?? 0) * weight, 0))];
        Fourier.Forward(bins, FourierOptions.NoScaling);
        double Band(double low, double high) => bins.Where((_, k) => k / 307.2 >= low && k / 307.2 < high)
            .Sum(bin => 2 * bin.MagnitudeSquared() / (512 * window.Sum(weight => weight * weight)));
        return [Band(0.003, 0.04), Band(0.04, 0.15), Band(0.15, 0.4)];
    }
}
