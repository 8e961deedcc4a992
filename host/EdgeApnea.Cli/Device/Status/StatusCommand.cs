using System.CommandLine;

namespace EdgeApnea.Cli;

internal static class StatusCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var json = new Option<bool>("--json") { Description = "Print JSON in place of the table." };
        var command = new Command("status", "Show the device's state, battery, clock, settings and nights.");
        link.AddTo(command);
        command.Add(json);
        command.SetAction(parsed => link.Run(parsed, device =>
            Show(DeviceOverview.Read(device, workstation.Now()), parsed.GetValue(json), terminal)));
        return command;
    }

    private static int Show(DeviceOverview overview, bool json, Terminal terminal)
    {
        foreach (string line in json ? JsonOutput.Lines(overview) : OverviewTable.Lines(overview))
        {
            terminal.Result(line);
        }

        foreach (string warning in overview.Warnings)
        {
            terminal.Warn(warning);
        }

        return ExitStatus.Done;
    }
}
