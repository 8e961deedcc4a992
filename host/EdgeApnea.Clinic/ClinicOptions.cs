using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <param name="Archive">The folder. A new or empty one becomes an archive.</param>
public sealed record ClinicOptions(string Archive, Listening Listening)
{
    /// <summary>Serial ports to offer besides those that the system lists.</summary>
    public IReadOnlyList<string> Ports { get; init; } = [];

    /// <summary>Connects to a wearable in this process, to try the pages with; null to offer none.</summary>
    public Func<ILink>? SimulatedDevice { get; init; }

    /// <summary>Takes the lines of the log. None names a patient or a file.</summary>
    public Action<string> Log { get; init; } = _ => { };

    /// <summary>Which <see cref="Face"/> is served.</summary>
    internal bool IsAtHome { get; init; }

    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal BleRadio Radio { get; init; } = BleRadio.OfThisPc;

    internal Func<IReadOnlyList<UsbBridge>> Bridges { get; init; } = UsbBridge.List;
}
