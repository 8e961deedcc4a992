using System.CommandLine;
using EdgeApnea.Analysis;
using EdgeApnea.Workflow;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea analyze</c>: a report for each recording. One that fails does not stop the others.</summary>
internal static class AnalyzeCommand
{
    /// <param name="readModels">From the files of --model to what adds their results to a night's findings.</param>
    public static Command Create(Terminal terminal, Func<string[], Func<AnalysedNight, NightFindings>> readModels)
    {
        var inputs = new Argument<string[]>("INPUT")
        {
            Description = "A .night, .edf, .bdf, .rec, .hea or .csv file, or a folder of them.",
            Arity = ArgumentArity.OneOrMore,
        };
        inputs.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', ..] && !Path.Exists(token.Value)) is { } odd)
            {
                result.AddError($"Unrecognized option '{odd.Value}'.");
            }
        });
        Option<string> output = ReportFolder.Option("Each input gets DIR/NAME/report.html and night.json.");
        var models = new Option<string[]>("--model")
        {
            Description = "Add what a study's saved model finds, for research. It may be given more than once.",
            HelpName = "FILE",
        };
        var command = new Command("analyze", "Screen recordings for sleep apnea and write their reports.")
        {
            inputs,
            output,
            models,
        };
        var options = new AnalysisOptions();
        options.AddTo(command);
        command.Validators.Add(given =>
        {
            if (options.HasHypnogram(given)
                && given.GetResult(inputs)?.Tokens is [var first, ..] tokens
                && (tokens.Count > 1 || Directory.Exists(first.Value)))
            {
                given.AddError("--hypnogram belongs to one recording. Give one file as INPUT.");
            }
        });
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(inputs),
            options.Read(parsed),
            parsed.GetValue(models) is [_, ..] files ? readModels(files) : night => night.Findings,
            parsed.GetRequiredValue(output),
            terminal));
        return command;
    }

    private static int Run(
        string[] inputs,
        AnalysisRequest request,
        Func<AnalysedNight, NightFindings> finish,
        string output,
        Terminal terminal)
    {
        NightFindings Analyse(string file) => finish(AnalysedNight.Of(file, request));

        ReportFolder.RequireUsable(output);
        if (inputs is [var file] && !Directory.Exists(file))
        {
            NightAnalysis.Report(Analyse(file), Path.Combine(output, ReportFolder.NamesFor(inputs).First()), terminal);
            return ExitStatus.Done;
        }

        return new Batch(request, output, terminal) { Analyse = Analyse }.Run(inputs);
    }
}
