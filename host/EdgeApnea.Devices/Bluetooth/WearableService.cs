namespace EdgeApnea.Devices;

/// <summary>The GATT service that carries the protocol's byte stream, cut anywhere into packets.</summary>
internal static class WearableService
{
    public const string NamePrefix = "EdgeApnea-";
    public const int NameSuffixLength = 4;

    /// <summary>What every connection has until both ends agree on more.</summary>
    public const int DefaultMtu = 23;

    /// <summary>The part of the MTU that a write spends on its opcode and handle.</summary>
    public const int PacketHeadBytes = 3;

    /// <summary>
    /// Written alone, it lets the device send more. It begins no frame, so any firmware passes over it.
    /// </summary>
    public const byte GoAhead = 1;

    /// <summary>The device stops when it has sent so many packets since the host's last write but one.</summary>
    public const int WindowPackets = 5;

    public static readonly Guid Uuid = new("7b1e0001-5c3a-4f6e-9d28-ea9a0c1d4b52");
    public static readonly Guid Requests = new("7b1e0002-5c3a-4f6e-9d28-ea9a0c1d4b52");
    public static readonly Guid Replies = new("7b1e0003-5c3a-4f6e-9d28-ea9a0c1d4b52");

    /// <summary>What a device advertises as. Null for the first firmware, which tells no serial number.</summary>
    public static string? NameOf(string serialNumber) =>
        serialNumber.Length < NameSuffixLength ? null : NamePrefix + serialNumber[^NameSuffixLength..];
}
