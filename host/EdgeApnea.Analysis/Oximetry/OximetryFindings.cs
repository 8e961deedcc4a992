using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Sleep;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>What the oximeter saw. Each figure is over the seconds with a reading, and null without any.</summary>
public sealed record OximetryFindings
{
    private const int LowPercent = 90;

    // Either of these calls for a doctor, whatever the AHI.
    private const int LowMeanPercent = 92;
    private const int LowT90Percent = 10;

    /// <summary>The calmest of 59 real nights holds one value for 34 minutes.</summary>
    private const int StuckSeconds = 2 * 3600;

    /// <summary>For each second, as steadied to find desaturations; null without a reading.</summary>
    public required IReadOnlyList<int?> Spo2Percent { get; init; }

    public required IReadOnlyList<Desaturation> Desaturations { get; init; }

    public required int ValidSeconds { get; init; }

    public required int SecondsUnder90 { get; init; }

    public required double? MeanPercent { get; init; }

    public required int? MinimumPercent { get; init; }

    public required HypoxicBurden? HypoxicBurden { get; init; }

    /// <summary>Null where the oximeter gave no pulse.</summary>
    public required HeartRate? Pulse { get; init; }

    public double? Odi3 => PerHour(Desaturations.Count);

    public double? Odi4 => PerHour(Desaturations.Count(fall => fall.DepthPercent >= 4));

    public double? T90Percent => ValidSeconds > 0 ? 100.0 * SecondsUnder90 / ValidSeconds : null;

    /// <summary>Whether oxygen was low enough to matter even with no apnea, as in lung or heart disease.</summary>
    public bool IsLow => MeanPercent < LowMeanPercent || T90Percent >= LowT90Percent;

    /// <summary>Whether most readings repeat one value for hours, as a frozen oximeter's do and no sleeper's.</summary>
    public bool IsStuck =>
        2 * Spo2Percent.OfType<int>().Runs().Select(run => run.End - run.Start)
            .Where(seconds => seconds >= StuckSeconds).Sum() > ValidSeconds;

    internal IEnumerable<string> Warnings()
    {
        if (IsLow)
        {
            string under = SecondsUnder90 > 0 ? $", and under 90 % for {NightClock.Length(SecondsUnder90)}" : "";
            yield return $"Blood oxygen was low: {MeanPercent:0.0} % on average{under}. "
                + "Show this to a doctor, whatever the apnea result.";
        }

        if (IsStuck)
        {
            yield return "SpO2 did not change for hours, so the oximeter may have frozen. Its figures are doubtful, "
                + "and it was not used to judge apnea.";
        }
    }

    internal static OximetryFindings Of(Timeline timeline, SleepFindings? sleep)
    {
        double[] valid = [.. timeline.Oximetry.Select(reading => reading.Spo2Percent).OfType<double>()];
        int?[] steady = Oximetry.Desaturations.Steady(timeline.Oximetry);
        IReadOnlyList<Desaturation> falls = Oximetry.Desaturations.Find(steady);
        return new OximetryFindings
        {
            Spo2Percent = steady,
            Desaturations = falls,
            ValidSeconds = valid.Length,

            // An oximeter that shows whole percent shows 89.5 as 90.
            SecondsUnder90 = valid.Count(percent => percent < LowPercent - 0.5),
            MeanPercent = valid.Length > 0 ? valid.Mean() : null,
            MinimumPercent = steady.Min(),
            HypoxicBurden = HypoxicBurden.Of(steady, falls, sleep),
            Pulse = HeartRate.FromPulse(timeline),
        };
    }

    private double? PerHour(int count) => ValidSeconds > 0 ? 3600.0 * count / ValidSeconds : null;
}
