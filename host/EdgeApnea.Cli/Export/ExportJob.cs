using EdgeApnea.Documents;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary>A night to be written, and what the command line says of its patient.</summary>
internal sealed record ExportJob(AnalysedNight Night, string? PatientName, string? PatientId, DateOnly? BirthDate)
{
    /// <summary>Issued now, and unsigned: the command line cannot sign.</summary>
    public NightDocument ToDocument() => new(Night.Findings, DateTimeOffset.Now)
    {
        Patient = (PatientName, PatientId, BirthDate) is (null, null, null)
            ? null
            : new Patient(PatientName, PatientId, BirthDate),
    };
}
