using System.CommandLine;
using System.Globalization;
using EdgeApnea.Devices;

namespace EdgeApnea.Cli;

internal static class ClockCommand
{
    private static readonly string[] Forms =
        ["yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd'T'HH:mm", "yyyy-MM-dd'T'HH:mm:ss"];

    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var time = new Option<DateTime?>("--time")
        {
            Description = "The local time where the patient sleeps, such as 2026-01-05T14:30. Without it, the PC's.",
            HelpName = "TIME",
            CustomParser = given => Parse(given.Tokens[0].Value)
                ?? given.Refuse<DateTime?>("Give a date and time from 2025 to 2099, such as 2026-01-05T14:30."),
        };
        var command = new Command("clock", "Set the device's clock, which dates its nights.");
        link.AddTo(command);
        command.Add(time);
        command.SetAction(parsed =>
        {
            // Connecting can take many seconds, and a given time runs on meanwhile.
            TimeSpan ahead = parsed.GetValue(time) - workstation.Now() ?? TimeSpan.Zero;
            return link.Run(parsed, device => Run(device, () => workstation.Now() + ahead, terminal));
        });
        return command;
    }

    private static DateTime? Parse(string text) =>
        DateTime.TryParseExact(text, Forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
        && time.Year is >= 2025 and <= 2099
            ? time
            : null;

    private static int Run(DeviceClient device, Func<DateTime> now, Terminal terminal)
    {
        device.SetClock(now);
        long ticks = device.ReadStatus().WallTicks;
        if (ticks == 0)
        {
            throw new DeviceException(device.Name, $"the device did not keep the time {now():s}. Check the date.");
        }

        terminal.Result($"The clock of {device.Name} now reads {new DateTime(ticks):yyyy-MM-dd HH:mm:ss}.");
        return ExitStatus.Done;
    }
}
