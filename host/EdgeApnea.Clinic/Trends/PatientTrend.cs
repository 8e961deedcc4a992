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
        {
            TrendNight? summary = summaries.GetValueOrDefault(night.Id);
            TrendNight taken = Obstacle(night, summary) is { } reason ? Bare(night, summary, reason) : summary!;
            return taken with { Id = night.Id, Label = labels.Of(night) };
        });

        // It has no figures, and keeps what its other recordings need in order to count as treated.
        TrendNight Bare(NightRecord night, TrendNight? summary, string reason) =>
            new(night.Name, night.Start, night.Seconds, night.Origin)
            {
                IsOnMask = NightResults.LastStored(database, night.Id) is { IsOnTreatment: true },
                SignalDigest = summary?.SignalDigest,
                LeftOutBecause = reason,
            };
    }

    /// <summary>Whether some of these nights will count once the scoring in the background has reached them.</summary>
    public static bool IsWaiting(Trend trend) => trend.LeftOut.Any(night => night.LeftOutBecause == Waiting);

    private static string? Obstacle(NightRecord night, TrendNight? summary) => (night, summary) switch
    {
        ({ IsDamaged: true }, _) => "Its stored files are damaged.",
        ({ Assessment.Overrules: true }, _) => "A physician did not accept its result.",
        (_, not null) => null,
        ({ IsUnreadable: true }, _) => "Its recording could not be read again after an update.",
        _ => Waiting,
    };
}
