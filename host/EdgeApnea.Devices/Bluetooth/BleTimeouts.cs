namespace EdgeApnea.Devices;

/// <summary>How long the host waits for a device over the air.</summary>
/// <param name="Search">For it to be heard.</param>
/// <param name="DuplicateName">Once it is heard, for another of the same name.</param>
/// <param name="Reconnect">For it to come back after a connection has dropped.</param>
internal sealed record BleTimeouts(TimeSpan Search, TimeSpan DuplicateName, TimeSpan Reconnect)
{
    public static readonly BleTimeouts Default =
        new(TimeSpan.FromSeconds(10), TimeSpan.FromSeconds(1.5), TimeSpan.FromSeconds(30));

    /// <summary>For one call to the system, such as to connect or to write.</summary>
    public static readonly TimeSpan Call = TimeSpan.FromSeconds(15);

    /// <summary>Bluetooth itself gives a pairing up after 30 s of silence.</summary>
    public static readonly TimeSpan Pairing = TimeSpan.FromSeconds(45);

    /// <summary>Between two looks at something that is awaited.</summary>
    public static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>For all that are in range to be heard.</summary>
    public TimeSpan Survey { get; init; } = TimeSpan.FromSeconds(4);
}
