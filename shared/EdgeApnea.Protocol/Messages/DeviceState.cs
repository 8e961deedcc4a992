namespace EdgeApnea.Protocol;

/// <summary>What a device is doing. The numbers are sent.</summary>
public enum DeviceState
{
    Idle = 0,

    /// <summary>Waiting for the sensors to sit well, to begin a night or go on with one.</summary>
    Checking = 1,
    Recording = 2,
    Testing = 3,
}
