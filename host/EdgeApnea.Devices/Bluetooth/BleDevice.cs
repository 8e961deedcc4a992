namespace EdgeApnea.Devices;

/// <summary>A wearable in range.</summary>
/// <param name="Name">As it advertises itself, such as EdgeApnea-3F9C.</param>
/// <param name="Address">Six pairs of upper-case hex digits with colons between them.</param>
/// <param name="SignalDbm">Null for one that is connected to this PC, and so does not advertise.</param>
public sealed record BleDevice(string Name, string Address, int? SignalDbm);
