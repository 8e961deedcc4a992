using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary>What <c>device status</c> tells. Users' scripts rely on the names of these properties.</summary>
/// <param name="ClockErrorSeconds">How far the device is ahead of the PC.</param>
/// <param name="Settings">Null when the device does not give them.</param>
/// <param name="Nights">Null when the card cannot be read.</param>
internal sealed record DeviceOverview(
    string SerialNumber,
    string FirmwareVersion,
    DeviceState State,
    int? RecordingNight,
    int? BatteryMillivolts,
    bool UsbPower,
    DateTime? Clock,
    long? ClockErrorSeconds,
    bool HasPasskey,
    bool PollsSamples,
    int LostSamples,
    string? Problem,
    SettingsOverview? Settings,
    IReadOnlyList<NightOverview>? Nights,
    IReadOnlyList<string> Warnings)
{
    private const int TolerableClockErrorSeconds = 60;

    /// <param name="now">The PC's time on connecting.</param>
    public static DeviceOverview Read(DeviceClient device, DateTime now)
    {
        DeviceStatus status = device.Status;
        long? clockError = status.WallTicks == 0
            ? null
            : (long)Math.Round((new DateTime(status.WallTicks) - now).TotalSeconds);
        List<string> warnings = [.. Concerns(status, clockError).Select(concern => $"{device.Name}: {concern}")];
        return new DeviceOverview(
            status.SerialNumber,
            status.FirmwareVersion,
            status.State,
            status.RecordingNight == 0 ? null : status.RecordingNight,
            status.BatteryMillivolts == 0 ? null : status.BatteryMillivolts,
            status.IsOnUsbPower,
            ToTheSecond(status.WallTicks),
            clockError,
            status.HasPasskey,
            status.PollsSamples,
            status.LostSamples,
            status.Problem.Length == 0 ? null : status.Problem,
            Try(() => SettingsOverview.Of(device.ReadSettings())),
            Try(device.ListNights)?.Select(Describe).ToList(),
            warnings);

        NightOverview Describe(NightEntry night) =>
            Try(() => NightOverview.Read(device, night)) ?? NightOverview.Unreadable(night);

        // The rest of the status matters most when a part of it, such as the card, has failed.
        T? Try<T>(Func<T> read)
        {
            try
            {
                return read();
            }
            catch (IOException failure) when (failure is not DeviceException { Refusal: null })
            {
                warnings.Add(failure.Message);
                return default;
            }
        }
    }

    /// <summary>Null for a clock that was not set.</summary>
    public static DateTime? ToTheSecond(long ticks) =>
        ticks == 0 ? null : new DateTime(ticks - ticks % TimeSpan.TicksPerSecond);

    private static IEnumerable<string> Concerns(DeviceStatus status, long? clockErrorSeconds)
    {
        if (clockErrorSeconds is null or > TolerableClockErrorSeconds or < -TolerableClockErrorSeconds)
        {
            string fault = clockErrorSeconds is null ? "is not set, so nights get no date" : "differs from this PC's";
            yield return $"the clock {fault}. Set it with 'edgeapnea device clock'.";
        }

        if (status.PollsSamples)
        {
            yield return "its runtime image has no native acquisition, so it loses samples. Flash one that has.";
        }
    }
}
