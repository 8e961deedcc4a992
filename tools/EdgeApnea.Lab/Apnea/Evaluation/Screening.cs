using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Lab.Metrics;

namespace EdgeApnea.Lab.Apnea;

/// <summary>What the product found in a scored night, when it was allowed these signals.</summary>
internal sealed record Screening(ScoredNight Night, ApneaSignals Signals, IReadOnlyList<ApneaMinute> Minutes)
{
    /// <summary>Over the minutes that were both scored and judged. Class 1 is apnea.</summary>
    public ConfusionMatrix Matrix { get; } = new(
        2, Pair(Night, Minutes).Select(minute => (minute.IsApnea ? 1 : 0, minute.Found.IsFlagged ? 1 : 0)));

    public IEnumerable<(ApneaMinute Found, bool IsApnea)> Judged => Pair(Night, Minutes);

    public int ScoredMinutes => Night.Minutes.Count(scored => scored is not null);

    private static IEnumerable<(ApneaMinute Found, bool IsApnea)> Pair(
        ScoredNight night, IReadOnlyList<ApneaMinute> minutes) =>
        from minute in minutes.Zip(night.Minutes)
        where minute.First.Probability is not null && minute.Second is not null
        select (minute.First, minute.Second!.Value);
}

internal static class Screenings
{
    public static Screening[] Screen(this IEnumerable<ScoredNight> nights, Func<ScoredNight, ApneaDetector> detector) =>
    [
        .. from night in nights
           from signals in night.SignalChoices
           select new Screening(night, signals, detector(night).Detect(night.Timeline, signals)),
    ];

    /// <summary>One group for each set and choice of signals, in the order of the tables.</summary>
    public static IEnumerable<Screening[]> BySetAndSignals(this IEnumerable<Screening> screenings) =>
        screenings.GroupBy(screening => screening.Night.Set)
            .SelectMany(set => set.GroupBy(screening => screening.Signals, (_, group) => group.ToArray()));

    public static ConfusionMatrix Pool(this IEnumerable<Screening> screenings) =>
        ConfusionMatrix.Pool([.. screenings.Select(screening => screening.Matrix)]);

    public static Estimate Measure(this IReadOnlyList<Screening> screenings, Func<ConfusionMatrix, double> statistic) =>
        Bootstrap.ByPerson(screenings, screening => screening.Night.Person, drawn => statistic(drawn.Pool()));

    public static string Label(this ApneaSignals signals) => signals switch
    {
        ApneaSignals.Spo2 => "SpO2",
        ApneaSignals.Beats => "beats",
        _ => "both",
    };
}
