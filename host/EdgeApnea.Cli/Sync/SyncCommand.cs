using System.CommandLine;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;
using EdgeApnea.Sync;

namespace EdgeApnea.Cli;

internal static class SyncCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var raw = new RawOptions();
        var card = new Option<string>("--card")
        {
            Description = "The root folder of the device's card in a card reader. It is only read.",
            HelpName = "DIR",
        };
        var folder = new Option<string>("--out")
        {
            Description = "The folder for the .night files. What it has already is not fetched again.",
            HelpName = "DIR",
            Required = true,
        };
        Option<int?> night = NightOption.Create("Copy this night alone.");

        var command = new Command("sync", "Copy the nights on a device to a folder, one .night file each.");
        link.AddTo(command, card);
        command.Add(card);
        command.Add(folder);
        command.Add(night);
        raw.AddTo(command);
        command.SetAction(parsed =>
        {
            return parsed.GetValue(card) is string root ? Copy(CardReader.Open(root)) : link.Run(parsed, Copy);

            int Copy(INightSource source) =>
                Run(source, parsed.GetRequiredValue(folder), parsed.GetValue(night), raw.Read(parsed), terminal);
        });
        return command;
    }

    private static int Run(INightSource source, string folder, int? number, RawRequest? raw, Terminal terminal)
    {
        var sync = new NightSync(source, folder) { Raw = raw, Progress = new SyncProgressLines(terminal) };
        IReadOnlyList<NightEntry> nights = NightOption.Select(source, number);
        if (nights.Count == 0)
        {
            terminal.Note(source is CardReader
                ? $"{source.Name}: the folder holds no logs, such as 00000001.SUM."
                : $"{source.Name}: the device holds no nights.");
        }

        using var interruption = new Interruption();
        int status = ExitStatus.Done;
        try
        {
            foreach (SyncedNight night in nights.Select(night => sync.Copy(night, interruption.Token)))
            {
                Tell(night, terminal);
                status = night.Failure is null ? status : ExitStatus.Failed;
            }
        }
        catch (OperationCanceledException)
        {
            throw new IOException($"{source.Name}: the sync was stopped. Run it again to go on from there.");
        }
        catch (DeviceException lost)
        {
            throw new IOException($"{lost.Message} The next sync goes on from where this one broke off.", lost);
        }

        return status;
    }

    private static void Tell(SyncedNight night, Terminal terminal)
    {
        foreach (string warning in night.Warnings)
        {
            terminal.Warn(warning);
        }

        if (night.Failure is not null)
        {
            terminal.Fail(night.Failure);
        }

        if (night.Path is not null)
        {
            terminal.Result(night.Path);
        }
    }
}
