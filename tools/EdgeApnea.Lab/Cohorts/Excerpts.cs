using EdgeApnea.Analysis;
using EdgeApnea.Recordings;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>Stretches of one recording. NaN is what is missing, and a stretch with any is no example.</summary>
internal sealed class Excerpts(string path)
{
    /// <summary>A longer interval is a beat that was missed.</summary>
    private const double LongestBeatSeconds = 2.5;

    private readonly SignalFile _file = SignalFile.Open(path);
    private readonly Lazy<Timeline> _night = new(() => new Timeline(NightLoader.Load(path).Epochs));

    public IReadOnlyList<Channel> Channels => _file.Channels;

    public bool HasBeats => _file.Beats is not null || With(SignalRole.Ecg).Any();

    public IEnumerable<Channel> With(SignalRole role) => Channels.Where(channel => ChannelRoles.Of(channel) == role);

    /// <summary>In microvolts where the file's unit allows. A flat stretch is missing too.</summary>
    public static double[] Samples(Channel channel, double startSeconds, int seconds)
    {
        double[] samples = new double[(int)Math.Round(seconds * channel.RateHz)];
        channel.Read((long)Math.Round(startSeconds * channel.RateHz), samples);
        double scale = samples.Min() == samples.Max() ? double.NaN : channel.MicrovoltsPerUnit ?? 1;
        return [.. samples.Select(sample => sample * scale)];
    }

    /// <summary>A reading each second.</summary>
    public double[] Spo2(double startSeconds, int seconds) =>
    [
        .. Enumerable.Range((int)startSeconds, seconds).Select(second =>
            _night.Value.Oximetry.ElementAtOrDefault(second).Spo2Percent ?? double.NaN),
    ];

    /// <summary>The interval in which each second begins.</summary>
    public double[] IntervalEachSecond(double startSeconds, int seconds) =>
        [.. Enumerable.Range(0, seconds).Select(second => Interval(FirstBeatAfter(startSeconds + second)))];

    /// <summary>Those that end in the stretch, and the one that reaches over its end.</summary>
    public double[] Intervals(double startSeconds, int seconds)
    {
        int first = FirstBeatAfter(startSeconds);
        return [.. Enumerable.Range(first, FirstBeatAfter(startSeconds + seconds) - first + 1).Select(Interval)];
    }

    private double Interval(int beat) =>
        _night.Value.Beats.ElementAtOrDefault(beat).IntervalSeconds is <= LongestBeatSeconds and double known
            ? known
            : double.NaN;

    private int FirstBeatAfter(double seconds)
    {
        IReadOnlyList<Beat> beats = _night.Value.Beats;
        (int low, int high) = (0, beats.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = beats[middle].Seconds > seconds ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
