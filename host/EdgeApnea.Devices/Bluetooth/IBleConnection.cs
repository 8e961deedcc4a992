namespace EdgeApnea.Devices;

/// <summary>
/// One connection to a <see cref="WearableService"/>. Every failure is a <see cref="BleException"/>, and disposing
/// never fails.
/// </summary>
internal interface IBleConnection : IDisposable
{
    /// <summary>False for good once the connection has dropped.</summary>
    bool IsUp { get; }

    int Mtu { get; }

    /// <param name="received">Called with each packet of replies, on any thread.</param>
    void Subscribe(Action<byte[]> received);

    /// <summary>Returns once the device has acknowledged the packet, which must fit the MTU.</summary>
    void Write(byte[] packet);
}
