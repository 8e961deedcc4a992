using System.CommandLine;
using System.CommandLine.Parsing;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea trend</c>: one person's nights as one study.</summary>
internal static class TrendCommand
{
    public static Command Create(Terminal terminal)
    {
        var inputs = new Argument<string[]>("INPUT")
        {
            Description = "One person's recordings in any format, or folders of them. Subfolders are searched too.",
            Arity = ArgumentArity.OneOrMore,
            Validators = { RecordingArguments.RefuseOptions },
        };
        Option<string> output = ReportFolder.Option("It gets trend.html, trend.pdf and trend.json.");
        Option<LabelRule[]> treatments = Labels(
            "--treatment",
            isTreatment: true,
            "Nights on a treatment, which are counted apart: those of a file or folder, or of evenings such as "
            + "2026-02-03..2026-02-17. Either date may be left out. It may be given more than once.");
        Option<LabelRule[]> labels = Labels(
            "--label", isTreatment: false, "The same for a group that is no treatment, such as alcohol=2026-02-07.");
        var command = new Command("trend", "Make one study of a person's nights, with a PDF for their doctor.")
        {
            inputs,
            output,
            treatments,
            labels,
        };
        var patient = new PatientOptions();
        patient.AddTo(command);
        var reading = new InputOptions();
        reading.AddTo(command);
        command.SetAction(parsed => new TrendRun(reading.Read(parsed), parsed.GetRequiredValue(output), terminal)
        {
            Labels = [.. parsed.GetValue(treatments) ?? [], .. parsed.GetValue(labels) ?? []],
            Patient = patient.Read(parsed),
        }.Run(parsed.GetRequiredValue(inputs)));
        return command;
    }

    private static Option<LabelRule[]> Labels(string flag, bool isTreatment, string description) => new(flag)
    {
        Description = description,
        HelpName = "NAME=NIGHTS",
        CustomParser = given =>
        [
            .. given.Tokens.Select(token => token.Value)
                .Select(text => LabelRule.Parse(flag, text, isTreatment) ?? Refuse(given, text))
                .OfType<LabelRule>(),
        ],
    };

    private static LabelRule? Refuse(ArgumentResult given, string text)
    {
        given.AddError($"'{text}' names no file, folder or dates. {LabelRule.Advice}");
        return null;
    }
}
