using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

/// <summary>The PC's ports, radio and clock, as the commands reach them.</summary>
internal sealed record Workstation
{
    private static readonly TimeSpan ScanTime = TimeSpan.FromSeconds(4);

    public Func<string, ILink> OpenPort { get; init; } = SerialLink.Open;

    public Func<string, Func<int?>, ILink> OpenBle { get; init; } = BleLink.Open;

    public Func<IReadOnlyList<string>> ListPorts { get; init; } = SerialLink.ListPorts;

    public Func<IReadOnlyList<BleDevice>> Scan { get; init; } = () => BleLink.Scan(ScanTime);

    /// <summary>Local time.</summary>
    public Func<DateTime> Now { get; init; } = () => DateTime.Now;
}
