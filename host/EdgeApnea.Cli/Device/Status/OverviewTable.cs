using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary>A device's status laid out for a person.</summary>
internal static class OverviewTable
{
    private static readonly string[] Headings = ["Night", "Start", "Length", "Study code", "Summaries", "Raw samples"];

    public static IEnumerable<string> Lines(DeviceOverview device)
    {
        string battery = device.BatteryMillivolts is int millivolts ? $"{millivolts / 1e3:0.00} V" : "unknown";
        string[][] facts =
        [
            ["Serial number", device.SerialNumber],
            ["Firmware", device.FirmwareVersion],
            ["State", State(device)],
            ["Problem", device.Problem ?? "none reported"],
            ["Battery", battery],
            ["USB power", device.UsbPower ? "yes, so it will not record" : "no"],
            ["Clock", Clock(device)],
            ["Bluetooth", device.HasPasskey ? "has a passkey" : "off, until it is given a passkey"],
            ["Lost samples", device.LostSamples == 0 ? "" : $"{device.LostSamples} a channel in the latest night"],
            .. device.Settings?.Rows() ?? [],
        ];
        return [.. TextTable.Align([.. facts.Where(fact => fact[1].Length > 0)], []), "", .. Nights(device.Nights)];
    }

    private static string State(DeviceOverview device) => device switch
    {
        { State: DeviceState.Checking } => "checking the sensors",
        { RecordingNight: int night } => $"recording night {night}",
        { State: DeviceState.Testing } => "testing itself",
        _ => device.State.ToString().ToLowerInvariant(),
    };

    private static string Clock(DeviceOverview device) => device.ClockErrorSeconds switch
    {
        null => "not set",
        >= -1 and <= 1 => $"{device.Clock:yyyy-MM-dd HH:mm:ss}, as on this PC",
        long error => $"{device.Clock:yyyy-MM-dd HH:mm:ss}, "
            + $"{Span(Math.Abs(error))} {(error > 0 ? "ahead of" : "behind")} this PC",
    };

    private static string Span(long seconds) => seconds switch
    {
        < 60 => $"{seconds} s",
        < 3_600 => $"{seconds / 60} min {seconds % 60:00} s",
        < 2 * 86_400 => $"{seconds / 3_600} h {seconds / 60 % 60:00} min",
        _ => $"{seconds / 86_400} days",
    };

    private static IEnumerable<string> Nights(IReadOnlyList<NightOverview>? nights) => nights switch
    {
        null => ["The nights cannot be listed."],
        [] => ["No nights."],
        _ => TextTable.Align([Headings, .. nights.Select(Cells)], rightAligned: [0, 2, 4, 5]),
    };

    private static string[] Cells(NightOverview night) =>
    [
        $"{night.Number}",
        night.Identity is null ? "unreadable" : night.Start is null ? "undated" : $"{night.Start:yyyy-MM-dd HH:mm}",
        night.DurationSeconds is int seconds ? Span(seconds) : "",
        night.Label ?? "",
        ByteCount.Text(night.SummaryBytes),
        ByteCount.Text(night.RawBytes),
    ];
}
