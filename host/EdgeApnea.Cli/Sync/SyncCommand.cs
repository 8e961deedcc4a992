using System.CommandLine;
using System.Runtime.InteropServices;
using EdgeApnea.Devices;

namespace EdgeApnea.Cli;

internal static class SyncCommand
{
    public static Command Create(Terminal terminal)
    {
        var port = new Option<string>("--port")
        {
            Description = "The device's serial port, such as /dev/ttyACM0 or COM3.",
            HelpName = "PORT",
            Required = true,
        };
        var folder = new Option<string>("--out")
        {
            Description = "The folder for the .night files. Nights that it has already are not fetched again.",
            HelpName = "DIR",
            Required = true,
        };
        var raw = new Option<bool>("--raw") { Description = "Fetch the raw samples too: about 9 MB for each hour." };
        var command = new Command("sync", "Copy the nights on a device to a folder, one .night file each.")
        {
            port, folder, raw,
        };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(port), parsed.GetRequiredValue(folder), parsed.GetValue(raw), terminal));
        return command;
    }

    private static int Run(string port, string folder, bool raw, Terminal terminal)
    {
        using SerialLink link = SerialLink.Open(port);
        DeviceClient device = DeviceClient.Connect(link, port);

        // The first Ctrl-C lets the sync clear away its unfinished file. A second ends the program at once.
        var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });

        foreach (string path in new NightSync(device, folder, terminal) { Stop = stop.Token }.CopyNights(raw))
        {
            terminal.Result(path);
        }

        return ExitStatus.Done;
    }
}
