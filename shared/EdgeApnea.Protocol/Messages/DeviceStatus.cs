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

    public DeviceState State { get; set; }

    public bool IsOnUsbPower { get; set; }

    /// <summary>Whether the runtime image lacks the native acquisition, so that samples are polled, and lost.</summary>
    public bool PollsSamples { get; set; }

    /// <summary>Without one, the radio stays off.</summary>
    public bool HasPasskey { get; set; }

    /// <summary>Samples of each channel that the latest night since power-on has lost.</summary>
    public int LostSamples { get; set; }

    public string SerialNumber { get; set; } = "";

    public string FirmwareVersion { get; set; } = "";

    /// <summary>What last kept the device from recording, and what to check; empty when nothing has.</summary>
    public string Problem { get; set; } = "";
}
