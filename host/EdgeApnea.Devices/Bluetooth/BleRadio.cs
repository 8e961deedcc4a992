namespace EdgeApnea.Devices;

/// <summary>The radio by which a host reaches wearables: the PC's own, or a simulated one.</summary>
internal sealed record BleRadio(Func<IBleAdapter> OpenAdapter, BleTimeouts Timeouts)
{
    public static readonly BleRadio OfThisPc = new(OpenSystemAdapter, BleTimeouts.Default);

    /// <inheritdoc cref="BleLink.Open(string, Func{int?})"/>
    public BleLink Connect(string name, Func<int?> askPasskey) => BleLink.Open(name, askPasskey, OpenAdapter, Timeouts);

    /// <inheritdoc cref="BleLink.Scan(TimeSpan)"/>
    public IReadOnlyList<BleDevice> Scan(TimeSpan duration) => BleLink.Scan(duration, OpenAdapter);

    private static IBleAdapter OpenSystemAdapter() =>
        OperatingSystem.IsLinux() ? BlueZAdapter.Open(Tmds.DBus.Address.System)
        : OperatingSystem.IsWindowsVersionAtLeast(10, 0, 19041) ? WinRTAdapter.Open()
        : throw new BleException(BleFault.UnsupportedSystem);
}
