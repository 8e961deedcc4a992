using System.CommandLine;
using EdgeApnea.Recordings;
using EdgeApnea.Reports;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea export</c>: one recording and its findings, as a file for other programs.</summary>
internal static class ExportCommand
{
    public static Command Create(Terminal terminal)
    {
        var input = new Argument<string>("INPUT") { Description = "One recording, of any kind that analyze reads." };
        Option<OutputFormat> format = FormatOption();
        var output = new Option<string>("--out")
        {
            Description = "The file to write. It appears whole or not at all.",
            HelpName = "FILE",
            Required = true,
        };
        var command = new Command("export", "Write a recording and its findings as a file for other programs.")
        {
            input,
            format,
            output,
        };
        var options = new AnalysisOptions();
        options.AddTo(command);
        var patient = new PatientOptions();
        patient.AddTo(command, format);
        var archived = new ArchivedReport(input, format, output);
        archived.AddTo(command);
        command.SetAction(parsed => archived.Run(parsed, terminal) ?? Run(
            parsed.GetRequiredValue(input),
            options.Read(parsed),
            night => patient.Read(parsed, night),
            parsed.GetRequiredValue(format),
            parsed.GetRequiredValue(output),
            terminal));
        return command;
    }

    private static Option<OutputFormat> FormatOption() => new("--format")
    {
        Description = string.Join(' ', OutputFormat.All.Select(format => $"{format.Name}: {format.Contents}.")),
        HelpName = string.Join('|', OutputFormat.All.Select(format => format.Name)),
        Required = true,
        CustomParser = given => OutputFormat.Named(given.Tokens[0].Value) ?? given.Refuse<OutputFormat>(
            $"Give {OutputFormat.Choice(OutputFormat.All)}."),
    };

    private static int Run(
        string input,
        AnalysisRequest request,
        Func<AnalysedNight, ExportJob> jobFor,
        OutputFormat format,
        string output,
        Terminal terminal)
    {
        string[] inputs = request.HypnogramPath is { } hypnogram ? [input, hypnogram] : [input];
        if (ExportTarget.Problem(output, format, inputs) is { } problem)
        {
            terminal.Fail($"{output}: {problem}");
            return ExitStatus.WrongUsage;
        }

        AnalysedNight night = AnalysedNight.Of(input, request);
        IReadOnlyList<string> losses = [];
        using var cleanExit = new CleanExit();
        AtomicFile.Write(output, stream => losses = format.Write(jobFor(night), stream));
        foreach (string warning in night.Findings.Warnings.Concat(losses))
        {
            terminal.Warn($"{night.Findings.Recording.Name}: {warning}");
        }

        terminal.Result(Verdict.InOneLine(night.Findings));
        terminal.Result($"  {output}");
        return ExitStatus.Done;
    }
}
