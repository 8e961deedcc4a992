namespace EdgeApnea.Devices;

/// <summary>What can go wrong with Bluetooth, in terms that hold on every operating system.</summary>
internal enum BleFault
{
    UnsupportedSystem,
    NoService,
    Forbidden,
    NoAdapter,
    AdapterOff,
    NotAdvertising,
    SharedName,
    NotAWearable,
    InUse,
    NoPasskey,
    PasskeyOutOfRange,
    WrongPasskey,
    PairsWithoutPasskey,

    /// <summary>The device does not accept the keys that this PC holds for it.</summary>
    StaleBond,

    /// <summary>A call ran out of time.</summary>
    NoAnswer,

    /// <summary>A connection broke, or was refused for no reason that the system gives.</summary>
    Dropped,

    /// <summary>A connection broke, and could not be made again.</summary>
    Lost,
}
