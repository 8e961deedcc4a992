namespace EdgeApnea.Protocol;

/// <summary>The answer to a hello.</summary>
public sealed class DeviceStatus(long wallTicks, int batteryMillivolts, int recordingNight)
{
    /// <summary>As <see cref="NightHeader.StartTicks"/>.</summary>
    public long WallTicks { get; } = wallTicks;

    /// <summary>0 when unknown.</summary>
    public int BatteryMillivolts { get; } = batteryMillivolts;

    /// <summary>The number of the night being recorded; 0 when there is none.</summary>
    public int RecordingNight { get; } = recordingNight;
}
