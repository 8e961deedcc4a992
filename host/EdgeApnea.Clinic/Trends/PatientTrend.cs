using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Clinic;

/// <summary>A patient's nights as a <see cref="Trend"/> takes them: as corrected, labelled, and by their ids.</summary>
internal static class PatientTrend
{
    private const string Waiting = "It is waiting to be scored again after an update.";

    /// <summary>Over all their nights.</summary>
    public static Trend Of(Database database, long patient) =>
        new(NightsOf(database, patient, NightRecords.OfPatient(database, patient)));

    /// <summary>One for each night, in their order. One that cannot count says why.</summary>
    /// <param name="nights">Any of the patient's.</param>
    public static List<TrendNight> NightsOf(Database database, long patient, List<NightRecord> nights)
    {
        Dictionary<long, TrendNight> summaries = NightSummaries.OfPatient(database, patient);
        var labels = new NightLabels(nights);
        return nights.ConvertAll(night =>
            Usable(night, summaries.GetValueOrDefault(night.Id)) with { Id = night.Id, Label = labels.Of(night) });
    }

    /// <summary>Whether some of these nights will count once the scoring in the background has reached them.</summary>
    public static bool IsWaiting(Trend trend) => trend.LeftOut.Any(night => night.LeftOutBecause == Waiting);

    private static TrendNight Usable(NightRecord night, TrendNight? summary) => (night, summary) switch
    {
        ({ IsDamaged: true }, _) => Bare(night, "Its stored files are damaged."),
        ({ Assessment.Overrules: true }, _) => Bare(night, "A physician did not accept its result."),
        (_, not null) => summary,
        ({ IsUnreadable: true }, _) => Bare(night, "Its recording could not be read again after an update."),
        _ => Bare(night, Waiting),
    };

    private static TrendNight Bare(NightRecord night, string reason) =>
        new(night.Name, night.Start, night.Seconds, night.Origin) { LeftOutBecause = reason };
}
