using Iot.Device.FtCommon;

namespace EdgeApnea.Bridges;

/// <summary>Picks the one bridge of a kind from FTDI's list, which has an entry for each USB interface.</summary>
internal static class BridgeSearch
{
    /// <returns>An FT232H's one interface, or an FT4222's two: the bus, then GPIO.</returns>
    /// <exception cref="BridgeException">There is not exactly one, or it cannot be used.</exception>
    public static FtDevice[] Find(BridgeKind kind, IReadOnlyList<FtDevice> listed)
    {
        FtDevice[] interfaces = [.. listed.Where(device => KindOf(device) == kind)];
        if (kind == BridgeKind.Ft4222
            && interfaces.Any(device => device.Type != FtDeviceType.Ft4222HMode0or2With2Interfaces))
        {
            throw BridgeException.WrongMode();
        }

        int interfacesEach = kind == BridgeKind.Ft232h ? 1 : 2;
        if (interfaces.Length > interfacesEach)
        {
            throw BridgeException.Several(kind, (interfaces.Length + interfacesEach - 1) / interfacesEach);
        }

        if (interfaces.Length < interfacesEach || interfaces.Any(IsHeld))
        {
            throw listed.Any(IsHeld) ? BridgeException.Held(kind) : BridgeException.Absent(kind);
        }

        // The descriptions end in A and B.
        return [.. interfaces.OrderBy(device => device.Description, StringComparer.Ordinal)];
    }

    /// <summary>The library lists a device that it could not open without saying what it is.</summary>
    private static bool IsHeld(FtDevice device) =>
        device.Flags.HasFlag(FtFlag.PortOpened) || device.Type == FtDeviceType.UnknownDevice;

    private static BridgeKind? KindOf(FtDevice device) => device.Type switch
    {
        FtDeviceType.Ft232H or FtDeviceType.Ft232HP => BridgeKind.Ft232h,
        FtDeviceType.Ft4222HMode0or2With2Interfaces
            or FtDeviceType.Ft4222HMode1or2With4Interfaces
            or FtDeviceType.Ft4222HMode3With1Interface => BridgeKind.Ft4222,
        _ => null,
    };
}
