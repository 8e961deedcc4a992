using EdgeApnea.Protocol;

namespace EdgeApnea.Recordings;

/// <summary>What the reader of a report should know about how a night was recorded.</summary>
internal static class NightWarnings
{
    public static IEnumerable<string> Of(SummaryLog log)
    {
        if (log.StopReason != StopReason.Requested)
        {
            yield return Ending(log.StopReason);
        }

        if (log.DamagedBytes > 0)
        {
            yield return $"{log.DamagedBytes} bytes of the log on the card were damaged. What they held is left out.";
        }
    }

    private static string Ending(StopReason? reason) => reason switch
    {
        null => "The recording has no proper end: the device lost power, or was still recording when it was synced.",
        StopReason.TimeLimit => "The recording stopped at the device's time limit.",
        StopReason.LowBattery => "The recording stopped because the battery ran low.",
        StopReason.CardFailed => "The recording stopped because the memory card was full or failed.",
        StopReason.SensorFailed => "The recording stopped because the electrode amplifier failed.",
        _ => $"The device stopped the recording, for a reason (number {(int)reason}) that this release does not know.",
    };
}
