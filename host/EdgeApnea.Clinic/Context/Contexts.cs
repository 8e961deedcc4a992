using System.Text.Json;
using EdgeApnea.Documents;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>
/// A patient's clinical context, as an entry for each day on which it was taken. A night has the entry of its own time,
/// so a later weight leaves an old study as it is.
/// </summary>
internal static class Contexts
{
    /// <summary>The forms often come back with the device.</summary>
    public const int DaysAfterNight = 7;

    /// <summary>The latest first. Each has its date.</summary>
    public static List<ClinicalContext> OfPatient(Database database, long? patient) =>
        database.All($"SELECT * FROM contexts WHERE patient = {patient} ORDER BY taken_on DESC", Read);

    /// <summary>An undated one goes by arrival.</summary>
    public static ClinicalContext? OfNight(Database database, NightRecord night)
    {
        var day = DateOnly.FromDateTime(night.Start ?? night.AddedAt.Date);
        return OfDays(database, night.Patient?.Id, day, day);
    }

    /// <summary>The nearest to the first day, from a year before it to some days after the last.</summary>
    public static ClinicalContext? OfDays(Database database, long? patient, DateOnly first, DateOnly last)
    {
        static int DaysAfter(DateOnly day, ClinicalContext entry) => entry.TakenOn!.Value.DayNumber - day.DayNumber;

        return OfPatient(database, patient)
            .Where(entry => DaysAfter(first, entry) >= -365 && DaysAfter(last, entry) <= DaysAfterNight)
            .MinBy(entry => (Math.Abs(DaysAfter(first, entry)), DaysAfter(first, entry)));
    }

    /// <summary>An entry as a signature keeps it, which no change of wording alters.</summary>
    public static string? Stored(ClinicalContext? entry) =>
        entry is null ? null : JsonSerializer.Serialize(Describe(entry));

    /// <summary>A night gets a new version only where its own entry is no longer what it was.</summary>
    /// <param name="formerDay">That of the entry which goes; null to add one.</param>
    /// <param name="entry">Null to remove one.</param>
    public static void Replace(Change change, long patient, DateOnly? formerDay, ClinicalContext? entry)
    {
        Database database = change.Database;
        List<ClinicalContext> entries = OfPatient(database, patient);
        ClinicalContext? former = formerDay is null ? null
            : entries.Find(each => each.TakenOn == formerDay) ?? throw ClinicException.Missing("entry");
        if (former == entry)
        {
            return;
        }

        if (entries.Any(each => each != former && each.TakenOn == entry?.TakenOn))
        {
            throw ClinicException.Conflict("There is an entry for that day already. Correct that one.");
        }

        (NightRecord Night, ClinicalContext? Context)[] before =
        [
            .. NightRecords.OfPatient(database, patient).Where(night => night.Status != NightStatus.New)
                .Select(night => (night, OfNight(database, night))),
        ];
        database.Run($"DELETE FROM contexts WHERE patient = {patient} AND taken_on = {formerDay}");
        if (entry is not null)
        {
            Insert(database, patient, entry);
        }

        change.Audit(
            $"{(former is null ? "Added" : entry is null ? "Removed" : "Corrected")} a patient's context",
            patient,
            details: string.Join(" → ", new[] { former, entry }.OfType<ClinicalContext>().Select(InOneLine)));
        foreach ((NightRecord night, _) in before.Where(each => OfNight(database, each.Night) != each.Context))
        {
            ReportVersions.Reopen(change, night);
        }
    }

    /// <summary>As JSON has it. The names are part of the archive's format, and of the patient's export.</summary>
    public static object Describe(ClinicalContext entry) => new
    {
        entry.TakenOn,
        Sex = entry.Sex?.JsonName(),
        entry.HeightCentimetres,
        entry.WeightKilograms,
        entry.NeckCentimetres,
        entry.Referrer,
        entry.Indication,
        entry.Symptoms,
        entry.Conditions,
        entry.Epworth,
        entry.StopBang,
    };

    private static string InOneLine(ClinicalContext entry) =>
        string.Join("; ", entry.InWords().Select(row => $"{row.Label}: {row.Value}"));

    private static void Insert(Database database, long patient, ClinicalContext entry) => database.Run($"""
        INSERT INTO contexts (
            patient, taken_on, sex, height_cm, weight_kg, neck_cm,
            referrer, indication, symptoms, conditions, epworth, stop_bang)
        VALUES (
            {patient}, {entry.TakenOn}, {entry.Sex},
            {entry.HeightCentimetres}, {entry.WeightKilograms}, {entry.NeckCentimetres},
            {entry.Referrer}, {entry.Indication}, {entry.Symptoms}, {entry.Conditions},
            {entry.Epworth}, {entry.StopBang})
        """);

    private static ClinicalContext Read(Row row) => new()
    {
        TakenOn = row.Get<DateOnly>("taken_on"),
        Sex = row.MaybeText("sex") is null ? null : row.Named<Sex>("sex"),
        HeightCentimetres = row.Maybe<double>("height_cm"),
        WeightKilograms = row.Maybe<double>("weight_kg"),
        NeckCentimetres = row.Maybe<double>("neck_cm"),
        Referrer = row.MaybeText("referrer"),
        Indication = row.MaybeText("indication"),
        Symptoms = row.MaybeText("symptoms"),
        Conditions = row.MaybeText("conditions"),
        Epworth = row.Maybe<int>("epworth"),
        StopBang = row.Maybe<int>("stop_bang"),
    };
}
