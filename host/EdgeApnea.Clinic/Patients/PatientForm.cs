namespace EdgeApnea.Clinic;

/// <summary>The fields that say who a patient is.</summary>
internal static class PatientForm
{
    private const int EarliestYear = 1900;

    public static Html Fields(PatientRecord? patient = null) => $"""
        {Controls.Input("Name", "name", patient?.Name, isRequired: true)}
        {Controls.Input("Patient ID", "identifier", patient?.Identifier)}
        <label>Date of birth <input type="date" name="born" value="{patient?.Born?.ToString("O", null)}"></label>
        """;

    /// <summary>Asks first if they may be there already. Returns the new patient's id.</summary>
    /// <param name="alsoAsk">Another question, since one answer serves all that a form is asked.</param>
    public static long Add(Change change, Form form, string? alsoAsk = null)
    {
        PatientRecord patient = Read(form, 0, change.Now);
        PatientRecords.RequireDistinct(change.Database, patient);
        form.RequireAnswered(Namesakes.Question(change.Database, patient), alsoAsk);
        return PatientRecords.Add(change, patient);
    }

    public static PatientRecord Read(Form form, long id, DateTimeOffset now) => new(
        id,
        form.Required("name", "the name"),
        form.Optional("identifier", "the patient ID", longest: 64),
        Born(form, now));

    public static DateOnly? Born(Form form, DateTimeOffset now) => form.OptionalDate("born", "the date of birth") switch
    {
        { } born when !CanBeBorn(born, now) =>
            throw new ClinicException($"Give a date of birth between {EarliestYear} and today."),
        var born => born,
    };

    public static bool CanBeBorn(DateOnly born, DateTimeOffset now) =>
        born <= DateOnly.FromDateTime(now.Date) && born.Year >= EarliestYear;
}
