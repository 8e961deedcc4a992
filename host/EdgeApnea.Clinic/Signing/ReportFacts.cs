namespace EdgeApnea.Clinic;

/// <summary>
/// All that a report prints of its night and its patient, beyond what its version holds. It is kept with a signature,
/// and a night is marked as signed only while it is still so. The members' names are part of the archive's format.
/// </summary>
/// <param name="Patient">Their name, ID and date of birth.</param>
/// <param name="Additions">See <see cref="NightRecord.Additions"/>.</param>
internal sealed record ReportFacts(string Note, string? Patient, int Additions)
{
    /// <summary>What else the report says of the patient; null where nothing was entered.</summary>
    public string? Context { get; init; }

    /// <summary>As they are now.</summary>
    public static ReportFacts Of(Database database, long id)
    {
        NightRecord night = NightRecords.Get(database, id);
        return new(night.Note, night.Patient?.InWords, night.Additions)
        {
            Context = Contexts.Stored(Contexts.OfNight(database, night)),
        };
    }

    /// <summary>
    /// A change that discarding a draft cannot take back, as a sentence; null where there is none. A patient's details
    /// serve all their nights, so one night never puts them back.
    /// </summary>
    public string? LastingChangeSince(ReportFacts signed) =>
        Additions != signed.Additions ? "More of the recording has arrived since the signature."
        : Patient != signed.Patient
            ? $"The report was signed for “{signed.Patient}”, and the patient’s details now read “{Patient}”."
        : Context != signed.Context ? "The patient’s clinical context has changed since the signature."
        : null;
}
