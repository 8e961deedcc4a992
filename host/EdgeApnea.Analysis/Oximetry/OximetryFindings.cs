using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>What the oximeter saw. Each figure is over the seconds with a reading, and null without any.</summary>
public sealed record OximetryFindings
{
    /// <summary>Over less than this, one or two desaturations make a high rate.</summary>
    public const int LeastSecondsForRate = 30 * 60;

    private const int HypoxemiaPercent = 88;

    /// <summary>For each second, as steadied to find desaturations; null without a reading.</summary>
    public required IReadOnlyList<int?> Spo2Percent { get; init; }

    /// <summary>Those of 3 points or more, awake or asleep, in time order.</summary>
    public required IReadOnlyList<Desaturation> Desaturations { get; init; }

    /// <summary>The time with a reading.</summary>
    public required int ValidSeconds { get; init; }

    /// <summary>Time in skips too short to hide a desaturation, which counts toward the hours of an index.</summary>
    public int SkippedSeconds { get; init; }

    /// <summary>Readings of exactly 90 % do not count.</summary>
    public required int SecondsUnder90 { get; init; }

    /// <summary>Five minutes of this in sleep is the usual limit for hypoxemia. Readings of 88 % count.</summary>
    public int SecondsAtOrUnder88 { get; init; }

    /// <summary>Of the readings as they came.</summary>
    public required double? MeanPercent { get; init; }

    /// <summary>Of the steadied readings, so that a spike cannot set it.</summary>
    public required int? MinimumPercent { get; init; }

    /// <summary>The area of the desaturations, per hour.</summary>
    public required HypoxicBurden? HypoxicBurden { get; init; }

    /// <summary>Null where the oximeter gave no pulse.</summary>
    public required HeartRate? Pulse { get; init; }

    /// <summary>Whether the readings look more like a pulse rate than like SpO2.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>Whether SpO2 and the pulse seem to have changed places. The readings are then doubtful.</summary>
    public bool IsSwapped { get; init; }

    /// <summary>Whether the readings are means or samples of too long a time to show desaturations.</summary>
    public bool IsCoarse { get; init; }

    /// <summary>How many of the desaturations go 3 points or more under the usual level around them.</summary>
    public int FallsUnderUsual { get; init; }

    /// <summary>How many are only a return from above that level.</summary>
    public int Overshoots { get; init; }

    /// <summary>The oxygen desaturation index: falls of 3 points or more per hour, awake or asleep.</summary>
    public double? Odi3 => PerHour(Desaturations.Count);

    /// <summary>The same for falls of 4 points or more.</summary>
    public double? Odi4 => PerHour(Desaturations.Count(each => each.DepthPercent >= 4));

    /// <summary>The same for falls of 3 points under the usual level, which is nearer to a ring's own count.</summary>
    public double? OdiUnderUsual => PerHour(FallsUnderUsual);

    /// <summary><see cref="Odi3"/> without the overshoots, which are no sign of apnea.</summary>
    public double? OdiWithoutOvershoots => PerHour(Desaturations.Count - Overshoots);

    /// <summary>The share of readings under 90 %.</summary>
    public double? T90Percent => ValidSeconds > 0 ? 100.0 * SecondsUnder90 / ValidSeconds : null;

    /// <summary>
    /// Whether oxygen was low enough to matter even with no apnea, as in lung or heart disease. In a recording of more
    /// than a night, any 4 h count.
    /// </summary>
    public bool IsLow => !IsSwapped && (OxygenLevel.IsLowAt(MeanPercent, T90Percent) || LowestNight is not null);

    /// <summary>Whether it fell as often as in moderate apnea, over enough time for a rate.</summary>
    public bool FallsOften =>
        !IsSwapped && OdiWithoutOvershoots >= Severities.ModerateAhi && ValidSeconds >= LeastSecondsForRate;

    /// <summary>Those 4 h; null for a single night, and where none are low.</summary>
    internal OxygenLevel? LowestNight { get; init; }

    internal static OximetryFindings Of(Timeline timeline, SleepFindings? sleep)
    {
        double[] valid = Series.Present(timeline.DurationSeconds, second => timeline.Oximetry[second].Spo2Percent);
        double mean = ArrayStatistics.Mean(valid);
        (int?[] steady, int?[] watched) = (timeline.SteadySpo2, timeline.WatchedSpo2);
        bool isSwapped = PulseLikeness.AreSwapped(timeline.Oximetry, valid);
        return new OximetryFindings
        {
            Spo2Percent = steady,
            Desaturations = timeline.AllDesaturations,
            ValidSeconds = valid.Length,
            SkippedSeconds = Series.Count(watched.Length, second => watched[second] is not null) - valid.Length,
            SecondsUnder90 = Series.Count(valid.Length, i => valid[i] < OxygenLevel.LowPercent),
            SecondsAtOrUnder88 = Series.Count(valid.Length, i => valid[i] <= HypoxemiaPercent),
            MeanPercent = valid.Length > 0 ? mean : null,
            MinimumPercent = valid.Length > 0
                ? (int)ArrayStatistics.Minimum(Series.Present<double>(steady.Length, second => steady[second]))
                : null,
            HypoxicBurden = HypoxicBurden.Of(watched, timeline.AllDesaturations, sleep),
            IsDoubtful = isSwapped || PulseLikeness.IsLikePulse(valid),
            IsSwapped = isSwapped,
            IsCoarse = CoarseSpo2.IsCoarse(timeline),
            FallsUnderUsual = timeline.AllDesaturations.Count(dip => OxygenLevel.DepthUnderUsual(watched, dip) >= 3),
            Overshoots = timeline.AllDesaturations.Count(dip => OxygenLevel.IsOvershoot(watched, dip)),
            LowestNight = NightClock.IsMoreThanANight(timeline.Analysed.Period.Seconds)
                ? OxygenLevel.LowestNight(timeline.Oximetry)
                : null,
            Pulse = HeartRate.FromPulse(timeline),
        };
    }

    /// <summary>Null for each that does not apply.</summary>
    internal Notice?[] Notices(NightClock clock) =>
    [
        !IsLow ? null
            : LowestNight is { } low ? NightNotices.LowOxygen(low.MeanPercent, low.SecondsUnder90, low.Time, clock)
            : NightNotices.LowOxygen(MeanPercent!.Value, SecondsUnder90, null, clock),
        IsSwapped ? NightNotices.Spo2Swapped() : IsDoubtful ? NightNotices.Spo2LikePulse() : null,
        IsCoarse ? NightNotices.Spo2Coarse() : null,
    ];

    private double? PerHour(int count) => ValidSeconds > 0 ? 3600.0 * count / (ValidSeconds + SkippedSeconds) : null;
}
