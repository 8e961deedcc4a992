namespace EdgeApnea.Protocol;

/// <summary>Why a recording ended. The numbers are stored in logs, and later releases may add to them.</summary>
public enum StopReason
{
    /// <summary>The wearer stopped it, or a replayed file ran out.</summary>
    Requested = 0,
    TimeLimit = 1,
    LowBattery = 2,

    /// <summary>The card is full, gone or broken.</summary>
    CardFailed = 3,

    /// <summary>The converter stopped giving samples.</summary>
    SensorFailed = 4,

    /// <summary>A cable was plugged in, which may tie the electrodes to the mains.</summary>
    UsbPower = 5,

    /// <summary>No sensor had been on for two hours.</summary>
    NotWorn = 6,
}
