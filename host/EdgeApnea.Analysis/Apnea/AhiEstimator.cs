using EdgeApnea.Analysis.Events;
using EdgeApnea.Analysis.Review;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Apnea;

/// <summary>
/// The apnea-hypopnea index: events over hours. Its interval is laid around the square root of the index, where the
/// errors of mild and of severe nights are of about one size.
/// </summary>
public sealed class AhiEstimator
{
    /// <summary>About the length of the nights that the margins were measured on.</summary>
    private const double NightHours = 7;

    /// <summary>The margin that chance alone gives the root of an hour's count: 1.645 deviations of 0.5.</summary>
    private const double HourMargin = 0.82;

    private readonly EventModel _model;

    internal AhiEstimator(EventModel model) => _model = model;

    /// <summary>With the constants that come with this build.</summary>
    public static AhiEstimator Shipped => field ??= new(EventModel.Shipped);

    /// <summary>The index over the time that is both in the mask and judged; null when there is no such time.</summary>
    /// <param name="minutes">What <see cref="ApneaDetector"/> found in this night.</param>
    /// <param name="mask">
    /// For each of <see cref="Timeline.Epochs"/>, whether it counts: sleep, monitoring time, REM and so on.
    /// </param>
    public AhiEstimate? Estimate(Timeline night, IReadOnlyList<ApneaMinute> minutes, IReadOnlyList<bool> mask)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(mask.Count, night.Epochs.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(minutes.Count, (night.DurationSeconds + 59) / 60);
        var time = new IndexTime(IndexBasis.Monitoring, mask);
        List<RespiratoryEvent> events = MinuteCounts.Apply(FindEvents(night, minutes), night, minutes, time);
        return Index(events.Count(each => time.FirstSlotOf(each.Time) is not null), night, minutes, time);
    }

    /// <summary>The margins of the root that no number of nights takes away: a night's, less its chance.</summary>
    internal Margins LastingMargins(double spo2Share)
    {
        return new(
            Lasting(_model.BeatMargins.Below, _model.Spo2Margins.Below),
            Lasting(_model.BeatMargins.Above, _model.Spo2Margins.Above));

        double Lasting(double fromBeats, double fromSpo2) =>
            Math.Sqrt(Math.Pow(double.Lerp(fromBeats, fromSpo2, spo2Share), 2) - HourMargin * HourMargin / NightHours);
    }

    internal List<RespiratoryEvent> FindEvents(Timeline night, IReadOnlyList<ApneaMinute> minutes) =>
        new EventDetector(_model).Detect(night, minutes);

    /// <summary>Of so many events in the judged part of a time; null when there is none.</summary>
    internal AhiEstimate? Index(int events, Timeline night, IReadOnlyList<ApneaMinute> minutes, IndexTime time)
    {
        double hours = HoursWhere(_ => true);
        if (hours == 0)
        {
            return null;
        }

        double spo2Share = HoursWhere(minute => minute.Signals.HasFlag(ApneaSignals.Spo2)) / hours;
        double root = Math.Sqrt(events / hours);
        double low = Math.Max(root - Margin(_model.BeatMargins.Below, _model.Spo2Margins.Below), 0);
        double high = root + Margin(_model.BeatMargins.Above, _model.Spo2Margins.Above);
        return new AhiEstimate(events / hours, low * low, high * high, hours);

        // A person's own error stays however long the night. The variance of a count falls as 1 / t.
        double Margin(double fromBeats, double fromSpo2) => double.Hypot(
            double.Lerp(fromBeats, fromSpo2, spo2Share),
            HourMargin * Math.Sqrt(Math.Max(1 / hours - 1 / NightHours, 0)));

        double HoursWhere(Func<ApneaMinute, bool> holds) => Series.Sum(time.Slots.Count, slot =>
            time.Slots[slot] && minutes[slot / 2] is { Probability: not null } minute && holds(minute)
                ? minute.Coverage
                    * Math.Min(Sampling.EpochSeconds, night.DurationSeconds - slot * Sampling.EpochSeconds)
                : 0) / 3600;
    }
}
