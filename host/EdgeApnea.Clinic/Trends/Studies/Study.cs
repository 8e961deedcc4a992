using System.Text;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>A study as it stands at one moment: all that its page shows, and its report would print.</summary>
internal sealed class Study
{
    public Study(Database database, StudyRecord record)
    {
        Record = record;
        Patient = PatientRecords.Get(database, record.Patient);
        Versions = StudyVersions.Of(database, record.Id);
        Omitted = Omissions.Of(database, record.Id);
        ILookup<bool, NightRecord> areWithin =
            NightRecords.OfPatient(database, Patient.Id).ToLookup(record.Period.Holds);
        (Nights, Outside) = ([.. areWithin[true]], areWithin[false].Count());
        Trend = new(Omissions.Apply(Omitted, PatientTrend.NightsOf(database, Patient.Id, Nights)));
        Context = Nights is []
            ? null
            : Contexts.OfDays(database, Patient.Id, Nights.Min(night => night.Evening), LastEvening!.Value);

        Dictionary<long, string> states = SignedNights.States(database, Patient.Id);
        Facts = new(Patient.InWords, Contexts.Stored(Context), new(Trend.Nights.ToDictionary(
            night => night.Id,
            night => StudyFacts.DigestOf(
                night, states.GetValueOrDefault(night.Id, ""), Omitted.GetValueOrDefault(night.Id)))));
    }

    public StudyRecord Record { get; }

    public long Id => Record.Id;

    public PatientRecord Patient { get; }

    /// <summary>The signed ones, the oldest first.</summary>
    public List<StudyVersion> Versions { get; }

    /// <inheritdoc cref="Omissions.Of"/>
    public Dictionary<long, string> Omitted { get; }

    /// <summary>All within its period, counted or not.</summary>
    public List<NightRecord> Nights { get; }

    /// <summary>How many of the patient's nights are not within its period.</summary>
    public int Outside { get; }

    public DateOnly? LastEvening => Nights.Max(night => (DateOnly?)night.Evening);

    public Trend Trend { get; }

    public ClinicalContext? Context { get; }

    public StudyFacts Facts { get; }

    /// <summary>Null until it is first signed.</summary>
    public StudyVersion? LastSigned => Versions.LastOrDefault();

    /// <summary>Sentences on how its nights and its patient differ from the last signed report.</summary>
    public string[] Changes => LastSigned is { } signed ? Facts.ChangesSince(signed.Facts) : [];

    /// <summary>Whether the last signed report is still what it would print.</summary>
    public bool IsSigned => LastSigned?.Assessment == Record.Assessment && Changes is [];

    /// <summary>The number of that report, or else of the draft.</summary>
    public int Version => Versions.Count + (IsSigned ? 0 : 1);

    /// <summary>Its forms carry it, and are refused once any of its nights or its patient has changed.</summary>
    public string Stamp => Digest.Of(Encoding.UTF8.GetBytes(
        $"{StoredJson.Write(Facts)} {string.Join(' ', Nights.Select(night => night.Revision))}")).Sha256;

    public static Study Get(Database database, long id) => new(database, StudyRecords.Get(database, id));

    /// <summary>The oldest first.</summary>
    public static List<Study> OfPatient(Database database, long patient) =>
        StudyRecords.OfPatient(database, patient).ConvertAll(record => new Study(database, record));

    /// <summary>The study, unless it has changed since a page showed that <see cref="Stamp"/>.</summary>
    public static Study RequireShown(Database database, long id, string stamp) =>
        Get(database, id) is var study && study.Stamp == stamp ? study : throw ClinicException.Conflict(
            "This study’s nights or its patient have changed since the page was loaded, so that was not done. Load the "
            + "page again, and look them over.");

    /// <summary>Its report, unsigned.</summary>
    public TrendDocument Document(Database database, DateTimeOffset now) =>
        ClinicDetails.Of(database).Issue(new TrendDocument(Trend, now)
        {
            Patient = Patient.ForDocuments,
            Draft = Record.Assessment.AsDraft(Version),
            StudyKey = Record.Folder,
            Context = Context,
        });
}
