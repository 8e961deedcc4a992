using System.CommandLine;
using System.Runtime.InteropServices;
using EdgeApnea.Devices;
using EdgeApnea.Recordings;
using EdgeApnea.Simulator;

namespace EdgeApnea.Cli;

internal static class SimulateCommand
{
    public static Command Create(Terminal terminal)
    {
        var card = new Option<string>("--card")
        {
            Description = "The folder that stands for the memory card.",
            HelpName = "DIR",
            Required = true,
        };
        var replay = new Option<string>("--replay")
        {
            Description = "An EDF, BDF, WFDB or CSV recording to add to the card as a night.",
            HelpName = "FILE",
        };
        var port = new Option<string>("--port")
        {
            Description = "A serial port to be a device on, until stopped.",
            HelpName = "PORT",
        };
        var command = new Command("simulate", "Run the wearable's firmware on emulated chips.") { card, replay, port };
        var input = new InputOptions();
        input.AddTo(command);
        command.Validators.Add(given =>
        {
            if (given.GetResult(replay) is null && given.GetResult(port) is null)
            {
                given.AddError("Give --replay FILE to record a night, or --port PORT to be a device.");
            }
        });
        command.SetAction(parsed => Run(
            parsed.GetRequiredValue(card),
            parsed.GetValue(replay),
            input.Read(parsed),
            parsed.GetValue(port),
            terminal));
        return command;
    }

    private static int Run(string card, string? replay, ReadOptions options, string? port, Terminal terminal)
    {
        var stop = new CancellationTokenSource();
        using PosixSignalRegistration interrupt = CancelOn(PosixSignal.SIGINT, stop);
        using PosixSignalRegistration terminate = CancelOn(PosixSignal.SIGTERM, stop);

        // Opened first, so that a wrong port is known before a night is added.
        using SerialLink? link = port is null ? null : SerialLink.Open(port);
        if (replay is not null)
        {
            Replay(replay, options, card, terminal, stop.Token);
        }

        if (link is not null)
        {
            Simulation.Serve(card, link, () => terminal.Result($"Ready on {port}. Press Ctrl-C to stop."), stop.Token);
        }

        return ExitStatus.Done;
    }

    private static void Replay(string path, ReadOptions options, string card, Terminal terminal, CancellationToken stop)
    {
        try
        {
            ReplayedNight night = Simulation.Replay(path, card, terminal.Progress("Recording"), options, stop);
            foreach (string warning in night.Warnings)
            {
                terminal.Warn($"{path}: {warning}");
            }

            TimeSpan length = night.Duration;
            terminal.Result($"Night {night.Number} on {card}: {(int)length.TotalHours}:{length:mm\\:ss} of {path}.");
        }
        catch (OperationCanceledException)
        {
            throw new IOException($"{path}: the replay was stopped, and nothing was added to the card.");
        }
    }

    private static PosixSignalRegistration CancelOn(PosixSignal signal, CancellationTokenSource stop) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            stop.Cancel();
        });
}
