using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using EdgeApnea.Documents;

namespace EdgeApnea.Cli;

/// <summary>The options that say whose night a document reports.</summary>
internal sealed class PatientOptions
{
    private readonly Option<string> _name = new("--patient")
    {
        Description = "The patient's name, in any script.",
        HelpName = "NAME",
    };

    private readonly Option<string> _identifier = new("--patient-id")
    {
        Description = "The clinic's number for the patient.",
        HelpName = "ID",
    };

    private readonly Option<string?> _identifierSystem = new("--patient-id-system")
    {
        Description = "Whose number that is, as your health record knows it. For FHIR.",
        HelpName = "URI",
        CustomParser = given => Patient.IsIdentifierSystem(given.Tokens[0].Value)
            ? given.Tokens[0].Value
            : given.Refuse<string?>("Give a URI that starts with https://, http://, urn:oid: or urn:uuid:."),
    };

    private readonly Option<DateOnly?> _birthDate = new("--birth-date")
    {
        Description = "The patient's date of birth.",
        HelpName = "YYYY-MM-DD",
        CustomParser = BirthDate,
    };

    /// <summary>For a command that always writes a PDF, and no FHIR.</summary>
    public void AddTo(Command command) => Array.ForEach<Option>([_name, _identifier, _birthDate], command.Add);

    public void AddTo(Command command, Option<OutputFormat> format)
    {
        Option[] options = [_name, _identifier, _identifierSystem, _birthDate];
        Array.ForEach(options, command.Add);
        command.Validators.Add(given =>
        {
            if (given.GetResult(format)?.Tokens is [var name]
                && OutputFormat.Named(name.Value) is { CarriesPatient: false } chosen
                && Array.Find(options, option => given.GetResult(option) is not null) is { } needless)
            {
                given.AddError(
                    $"--format {chosen.Name} does not carry {needless.Name}. Leave it out, or give --format "
                    + $"{UsageChecks.Choice(Carrying())}.");
            }
            else if (given.GetResult(_identifierSystem) is not null && given.GetResult(_identifier) is null)
            {
                given.AddError($"{_identifierSystem.Name} needs {_identifier.Name}.");
            }
        });
    }

    /// <summary>Null where the command line says nothing of them.</summary>
    public Patient? Read(ParseResult parsed) =>
        new Patient(parsed.GetValue(_name)?.Trim(), parsed.GetValue(_identifier)?.Trim(), parsed.GetValue(_birthDate))
            is not (null, null, null) and var patient
            ? patient with { IdentifierSystem = parsed.GetValue(_identifierSystem) }
            : null;

    private static string[] Carrying() =>
        [.. from format in OutputFormat.All where format is { Name: { }, CarriesPatient: true } select format.Name];

    private static DateOnly? BirthDate(ArgumentResult given)
    {
        if (!DateOnly.TryParseExact(
            given.Tokens[0].Value, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateOnly date))
        {
            return given.Refuse<DateOnly?>("Give year, month and day, such as 1968-04-23.");
        }

        return date > DateOnly.FromDateTime(DateTime.Now) ? given.Refuse<DateOnly?>("That is in the future.") : date;
    }
}
