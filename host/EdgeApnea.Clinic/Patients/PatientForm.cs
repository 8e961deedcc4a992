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

    /// <summary>Returns the new patient's id.</summary>
    public static long Add(Change change, Form form) => PatientRecords.Add(change, Read(form, 0, change.Now));

    public static PatientRecord Read(Form form, long id, DateTimeOffset now)
    {
        var patient = new PatientRecord(
            id,
            form.Required("name", "the name"),
            form.Optional("identifier", "the patient ID", longest: 64),
            form.OptionalDate("born", "the date of birth"));
        return patient.Born > DateOnly.FromDateTime(now.Date) || patient.Born?.Year < EarliestYear
            ? throw new ClinicException($"Give a date of birth between {EarliestYear} and today.")
            : patient;
    }
}
