using System.CommandLine;

namespace EdgeApnea.Cli;

/// <summary><c>edgeapnea inspect FILE [--json]</c></summary>
internal static class InspectCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = "A .night, .edf, .bdf, .rec or .hea file." };
        var json = new Option<bool>("--json") { Description = "Print JSON in place of the table." };
        var command = new Command("inspect", "Show what a recording holds.") { file, json };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed.GetValue(json), terminal));
        return command;
    }

    private static int Run(string path, bool json, Terminal terminal)
    {
        FileContents contents = FileContents.Read(path);
        foreach (string warning in contents.Warnings)
        {
            terminal.Warn($"{path}: {warning}");
        }

        foreach (string line in json ? JsonOutput.Lines(contents) : ContentsTable.Lines(contents))
        {
            terminal.Result(line);
        }

        return ExitStatus.Done;
    }
}
