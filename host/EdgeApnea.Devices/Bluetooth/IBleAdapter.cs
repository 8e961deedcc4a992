namespace EdgeApnea.Devices;

/// <summary>
/// The PC's radio, as one operating system offers it. Calls block for a bounded time, and every failure is a
/// <see cref="BleException"/>. An address must be that of a device which a scan has heard.
/// </summary>
internal interface IBleAdapter : IDisposable
{
    void StartScan();

    /// <summary>Devices of any kind that have given a name since the scan started.</summary>
    IEnumerable<BleDevice> Heard();

    void StopScan();

    /// <summary>Whether this PC holds keys for the device, which may have lost its own.</summary>
    bool IsPaired(string address);

    /// <param name="passkey">Called, on any thread, if the device asks for a passkey.</param>
    void Pair(string address, Func<int> passkey);

    /// <summary>The device must be heard again before its address is used.</summary>
    void Unpair(string address);

    IBleConnection Connect(string address);
}
