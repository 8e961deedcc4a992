using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Breathing;
using EdgeApnea.Recordings;
using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Lab.Signals;

/// <summary>A rate that the product gave, or withheld, beside the reference.</summary>
internal readonly record struct RatePair(double? Found, double Reference)
{
    public double? Error => Found - Reference is { } difference ? Math.Abs(difference) : null;
}

/// <summary>One record of the BIDMC set: waveforms, the monitor's numbers each second, and labelled breaths.</summary>
internal sealed class BedsideRecord(string header)
{
    private const double LightCounts = 80_000;
    private const double PulseShareRms = 0.004;

    /// <summary>Minutes in which the two people who labelled the breaths differ by more are left out.</summary>
    private const double LabelsAgreeWithin = 2;

    private readonly SignalFile _file = SignalFile.Open(header);

    public string Name => Path.GetFileNameWithoutExtension(header);

    /// <summary>The summariser's pulse each second against the monitor's own.</summary>
    public IReadOnlyList<RatePair> Pulse()
    {
        double[] monitor = Samples(SignalFile.Open(header.Replace(".hea", "n.hea", StringComparison.Ordinal)), "PULSE");
        return
        [
            .. new Timeline([.. SummariseLight()]).Oximetry
                .Zip(monitor, (reading, reference) => new RatePair(reading.PulseBpm, reference))
                .Where(pair => pair.Reference > 0),
        ];
    }

    /// <summary>The breathing rate from the ECG each minute against the labelled breaths.</summary>
    public IReadOnlyList<RatePair> Breathing()
    {
        var timeline = new Timeline(NightLoader.Load(header).Epochs);
        ILookup<string, double> breaths = WfdbAnnotationFile.Read(Path.ChangeExtension(header, ".breath"))
            .ToLookup(breath => breath.Note, breath => breath.Seconds);
        return
        [
            .. from minute in BreathingRhythm.EachMinute(timeline).Index()
               let rates = breaths.Select(times => Rate([.. times.Where(t => (int)(t / 60) == minute.Index)])).ToArray()
               where rates.All(double.IsFinite) && rates.Max() - rates.Min() <= LabelsAgreeWithin
               select new RatePair(minute.Item, rates.Average()),
        ];
    }

    private static double Rate(double[] times) =>
        times.Length < 2 ? double.NaN : 60 * (times.Length - 1) / (times[^1] - times[0]);

    private static double[] Samples(SignalFile file, string label)
    {
        Channel channel = file.Channels.First(channel => channel.Label == label);
        double[] samples = new double[channel.SampleCount];
        channel.Read(0, samples);
        return samples;
    }

    /// <summary>
    /// The monitor's plethysmogram has one colour, no scale, and points up. It is averaged down to the sensor's rate
    /// and given to both colours as a dip in the light, so the pulse means something and the SpO2 does not.
    /// </summary>
    private IEnumerable<EpochSummary> SummariseLight()
    {
        int step = (int)_file.Channels[0].RateHz / Sampling.LightRateHz;
        double[] wave = [.. Samples(_file, "PLETH").Chunk(step).Select(chunk => chunk.Average())];
        (double mean, double deviation) = wave.MeanStandardDeviation();
        IEnumerable<int> light = wave.Select(x => (int)(LightCounts * (1 - PulseShareRms * (x - mean) / deviation)));

        var summariser = new Summariser(new SummariserSettings { Oximetry = SignalForm.Waveform });
        var second = new SignalSecond();
        foreach (int[] samples in light.Chunk(Sampling.LightRateHz))
        {
            (second.StartMilliseconds, second.EndMilliseconds) =
                (second.EndMilliseconds, second.EndMilliseconds + 1000);
            samples.CopyTo(second.Light.Red, 0);
            samples.CopyTo(second.Light.Infrared, 0);
            second.Light.Count = samples.Length;
            if (summariser.Add(second))
            {
                yield return summariser.Summary.Copy();
            }
        }
    }
}
