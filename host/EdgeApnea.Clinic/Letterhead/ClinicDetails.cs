using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>
/// What every report says of the clinic itself. It is no part of a night's result, so a change reopens no report, and
/// a signed one keeps what it was signed with.
/// </summary>
/// <param name="IdSystem">Of the patient IDs, where the clinic has given one.</param>
/// <param name="OwnIdSystem">This archive's alone, and the same in its backups.</param>
internal sealed record ClinicDetails(
    string? Name, string? Address, byte[]? Logo, string? IdSystem, string OwnIdSystem, int Revision)
{
    public static ClinicDetails Of(Database database) =>
        database.All($"SELECT *, logo IS NOT NULL AS has_logo FROM clinic", Read).Single();

    /// <summary>Refused unless the form was made from the details as they are.</summary>
    public static void Update(Change change, Form form, string action, Func<ClinicDetails, ClinicDetails> update)
    {
        change.Actor.RequireAdministrator();
        ClinicDetails before = Of(change.Database);
        ClinicDetails after = form.Revision() == before.Revision ? update(before) : throw ClinicException.Conflict(
            "The letterhead has changed since the page was loaded, so nothing was saved. Load the page again.");
        if (after.Name is null && (after.Address is not null || after.Logo is not null))
        {
            throw new ClinicException("Give the clinic’s name, which an address or a logo goes with.");
        }

        change.Database.Run($"""
            UPDATE clinic
            SET name = {after.Name}, address = {after.Address}, logo = {after.Logo}, id_system = {after.IdSystem},
                revision = revision + 1
            """);
        change.Audit(
            action, details: string.Join(", ", new[] { after.Name, after.Address, after.IdSystem }.OfType<string>()));
    }

    /// <summary>The same document, as this clinic issues it.</summary>
    public T Issue<T>(T document)
        where T : ClinicalDocument => (T)IssueAny(document);

    private ClinicalDocument IssueAny(ClinicalDocument document) => document with
    {
        Patient = document.Patient is { } patient ? patient with { IdentifierSystem = IdSystem ?? OwnIdSystem } : null,
        Letterhead = Name is null
            ? null
            : new(Name) { Address = Address, Logo = Logo is null ? null : Documents.Logo.Read(Logo) },
    };

    private static ClinicDetails Read(Row row) => new(
        row.MaybeText("name"),
        row.MaybeText("address"),
        row.Get<bool>("has_logo") ? row.Get<byte[]>("logo") : null,
        row.MaybeText("id_system"),
        row.Text("own_id_system"),
        row.Get<int>("revision"));
}
