using EdgeApnea.Analysis.Inference;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>
/// A night as the network sees it, in training and in use: rows sampled twice a second, padded to whole minutes.
/// Each signal has a row that says where it is present, and its other rows are zero elsewhere. Levels are taken
/// off, but swings keep their true size, so a night of nothing but apnea stays as striking as it was.
/// </summary>
internal static class ApneaInputs
{
    public const int RateHz = 2;
    public const int SamplesPerMinute = 60 * RateHz;

    /// <summary>Evens out oximeters that report whole percent and those that give tenths.</summary>
    private const int Spo2SmoothingRadius = 3;

    /// <summary>90 s either way holds at least two cycles of apnea.</summary>
    private const int BaselineRadius = 90 * RateHz;

    /// <summary>A line is drawn across a few rejected beats. Anything longer is missing signal.</summary>
    private const double LongestBridgeSeconds = 6;

    /// <summary>The order is part of the model's format, and tools/neural/apnea repeats it.</summary>
    public enum Row
    {
        Spo2Present,

        /// <summary>Points of SpO2 above the mean of the surrounding three minutes.</summary>
        Spo2Swing,

        /// <summary>The night's mean size of that swing.</summary>
        Spo2Unrest,

        BeatsPresent,

        /// <summary>ln RR above the mean of the surrounding three minutes.</summary>
        RrSwing,

        /// <summary>The size of the change in ln RR from one beat to the next.</summary>
        RrStep,

        /// <summary>The three-minute mean of ln RR above the night's median, which hints at wake and REM.</summary>
        RrLevel,
    }

    public static int RowCount => (int)Row.RrLevel + 1;

    /// <summary>Shaped [1, row, sample]. A signal not in <paramref name="signals"/> is given as absent.</summary>
    public static Tensor From(Timeline night, ApneaSignals signals = ApneaSignals.Both)
    {
        var inputs = new Tensor(1, RowCount, (night.DurationSeconds + 59) / 60 * SamplesPerMinute);
        if (signals.HasFlag(ApneaSignals.Spo2))
        {
            FillSpo2(inputs, night.Oximetry);
        }

        if (signals.HasFlag(ApneaSignals.Beats))
        {
            FillBeats(inputs, NormalBeats.Of(night.Beats));
        }

        return inputs;
    }

    /// <summary>The signals that cover at least half of a minute.</summary>
    public static ApneaSignals SignalsIn(Tensor inputs, int minute) =>
        (CoversHalf(inputs, Row.Spo2Present, minute) ? ApneaSignals.Spo2 : ApneaSignals.None)
        | (CoversHalf(inputs, Row.BeatsPresent, minute) ? ApneaSignals.Beats : ApneaSignals.None);

    /// <summary>The share of a minute, as far as the recording goes, in which either signal is present.</summary>
    public static double CoverageOf(Tensor inputs, int minute, int durationSeconds)
    {
        int first = minute * SamplesPerMinute;
        int count = Math.Min(SamplesPerMinute, durationSeconds * RateHz - first);
        return (double)Series.Count(count, i => Has(Row.Spo2Present, first + i) || Has(Row.BeatsPresent, first + i))
            / count;

        bool Has(Row row, int sample) => inputs.Row((int)row)[sample] > 0;
    }

    private static bool CoversHalf(Tensor inputs, Row row, int minute) =>
        Series.Count(SamplesPerMinute, i => inputs.Row((int)row)[minute * SamplesPerMinute + i] > 0)
        >= SamplesPerMinute / 2;

    private static void FillSpo2(Tensor inputs, IReadOnlyList<OximeterReading> readings)
    {
        double[] percent = Missing(inputs.Shape[^1]);
        for (int i = 0; i < readings.Count * RateHz; i++)
        {
            percent[i] = readings[i / RateHz].Spo2Percent ?? double.NaN;
        }

        double[] baseline = MovingMean(percent, BaselineRadius);
        double[] smooth = MovingMean(percent, Spo2SmoothingRadius);
        double[] swing = Series.Of(percent.Length, i => smooth[i] - baseline[i]);
        double unrest = ArrayStatistics.Mean(
            Series.Present<double>(swing.Length, i => double.IsNaN(percent[i]) ? null : Math.Abs(swing[i])));
        Fill(inputs, Row.Spo2Present, percent, _ => 1);
        Fill(inputs, Row.Spo2Swing, percent, i => swing[i]);
        Fill(inputs, Row.Spo2Unrest, percent, _ => unrest);
    }

    private static void FillBeats(Tensor inputs, List<NormalBeat> beats)
    {
        double[] logRr = Missing(inputs.Shape[^1]);
        double[] step = Missing(inputs.Shape[^1]);
        for (int next = 1; next < beats.Count; next++)
        {
            (NormalBeat from, NormalBeat to) = (beats[next - 1], beats[next]);
            if (to.Seconds - from.Seconds >= LongestBridgeSeconds)
            {
                continue;
            }

            double stepBefore = Math.Abs(from.LogRr - beats[Math.Max(next - 2, 0)].LogRr);
            for (int i = SampleAfter(from.Seconds); i < Math.Min(SampleAfter(to.Seconds), logRr.Length); i++)
            {
                double share = ((i + 0.5) / RateHz - from.Seconds) / (to.Seconds - from.Seconds);
                logRr[i] = double.Lerp(from.LogRr, to.LogRr, share);
                step[i] = double.Lerp(stepBefore, Math.Abs(to.LogRr - from.LogRr), share);
            }
        }

        double[] baseline = MovingMean(logRr, BaselineRadius);
        double median = ArrayStatistics.MedianInplace(Series.Of(beats.Count, i => beats[i].LogRr));
        Fill(inputs, Row.BeatsPresent, logRr, _ => 1);
        Fill(inputs, Row.RrSwing, logRr, i => logRr[i] - baseline[i]);
        Fill(inputs, Row.RrStep, logRr, i => step[i]);
        Fill(inputs, Row.RrLevel, logRr, i => baseline[i] - median);
    }

    /// <summary>A sample stands for the middle of its half second.</summary>
    private static int SampleAfter(double seconds) => Math.Max(0, (int)Math.Ceiling(seconds * RateHz - 0.5));

    private static double[] Missing(int length) => Series.Of(length, _ => double.NaN);

    private static void Fill(Tensor inputs, Row row, double[] signal, Func<int, double> valueAt)
    {
        Span<float> values = inputs.Row((int)row);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = double.IsNaN(signal[i]) ? 0 : (float)valueAt(i);
        }
    }

    /// <summary>The mean of whichever samples are present within the radius.</summary>
    private static double[] MovingMean(double[] signal, int radius)
    {
        double[] sums = new double[signal.Length + 1];
        int[] counts = new int[signal.Length + 1];
        for (int i = 0; i < signal.Length; i++)
        {
            bool present = !double.IsNaN(signal[i]);
            sums[i + 1] = sums[i] + (present ? signal[i] : 0);
            counts[i + 1] = counts[i] + (present ? 1 : 0);
        }

        double[] means = new double[signal.Length];
        for (int i = 0; i < signal.Length; i++)
        {
            (int first, int end) = (Math.Max(i - radius, 0), Math.Min(i + radius + 1, signal.Length));
            means[i] = (sums[end] - sums[first]) / (counts[end] - counts[first]);
        }

        return means;
    }
}
