using Iot.Device.FtCommon;

namespace EdgeApnea.Bridges.Tests;

/// <summary>FTDI's library is never loaded: each test gives the list, or the error, that it would have.</summary>
public sealed class OpeningTests
{
    [Theory]
    [InlineData(BridgeKind.Ft232h, "cable,held,FT232H,FT4222 A,FT4222 B", "FT232H")]
    [InlineData(BridgeKind.Ft4222, "FT232H,FT4222 B,FT4222 A", "FT4222 A,FT4222 B")]
    public void The_bridge_is_found_among_other_devices(BridgeKind kind, string listed, string found) =>
        Assert.Equal(found.Split(','), BridgeSearch.Find(kind, Devices(listed)).Select(each => each.Description));

    [Theory]
    [InlineData(BridgeKind.Ft232h, "", "No FT232H was found. Plug it in with a cable that carries data.")]
    [InlineData(BridgeKind.Ft4222, "cable,FT232H", "No FT4222 was found. Plug it in")]
    [InlineData(BridgeKind.Ft232h, "FT232H,FT232H", "2 FT232H bridges are plugged in. Unplug all but the one")]
    [InlineData(BridgeKind.Ft4222, "FT4222 A,FT4222 B,FT4222 A,FT4222 B", "2 FT4222 bridges are plugged in.")]
    [InlineData(BridgeKind.Ft4222, "FT4222", "The FT4222 is not in mode 0. Tie DCNF0 and DCNF1 to ground")]
    [InlineData(BridgeKind.Ft232h, "held", "No free FT232H was found, but an FTDI device is in use or barred. Close")]
    [InlineData(BridgeKind.Ft4222, "held,FT4222 B", "No free FT4222 was found")]
    public void Anything_but_one_free_bridge_is_refused(BridgeKind kind, string listed, string start) =>
        Assert.StartsWith(start, Refusal(kind, _ => BridgeSearch.Find(kind, Devices(listed))));

    [Theory]
    [InlineData(BridgeKind.Ft232h, typeof(DllNotFoundException), "Install D2XX (ftd2xx) from ftdichip.com.")]
    [InlineData(BridgeKind.Ft4222, typeof(DllNotFoundException), "Install LibFT4222 from ftdichip.com.")]
    [InlineData(BridgeKind.Ft4222, typeof(EntryPointNotFoundException), "Install LibFT4222 from ftdichip.com.")]
    [InlineData(BridgeKind.Ft4222, typeof(BadImageFormatException), "Install LibFT4222 from ftdichip.com.")]
    [InlineData(BridgeKind.Ft232h, typeof(IOException), "The FT232H cannot be opened (two lines). Close any program")]
    public void An_error_of_the_library_becomes_advice(BridgeKind kind, Type error, string part) =>
        Assert.Contains(part, Refusal(kind, _ => throw (Exception)Activator.CreateInstance(error, "two\nlines")!));

    [Theory]
    [InlineData(BridgeKind.Ft232h, true)]
    [InlineData(BridgeKind.Ft4222, false)]
    public void The_serial_driver_of_Linux_is_named_where_it_may_hold_the_bridge(BridgeKind kind, bool mayHold) =>
        Assert.Equal(mayHold && OperatingSystem.IsLinux(), BridgeException.Held(kind).Message.Contains("ftdi_sio"));

    [Fact]
    public void What_was_opened_before_a_failure_is_closed()
    {
        using var part = new MemoryStream();

        Refusal(BridgeKind.Ft232h, link => link.Own(part).CanRead ? throw new IOException() : part);

        Assert.False(part.CanRead);
    }

    private static string Refusal(BridgeKind kind, Func<BridgeLink, object> open)
    {
        string message = Assert.ThrowsAny<IOException>(() => BridgeLink.Open(kind, open)).Message;
        Assert.DoesNotContain('\n', message);
        return message;
    }

    private static FtDevice[] Devices(string names) =>
    [
        .. names.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(name =>
            new FtDevice(name == "held" ? FtFlag.PortOpened : FtFlag.HiSpeedMode, TypeOf(name), 0, 0, "", name)),
    ];

    private static FtDeviceType TypeOf(string name) => name switch
    {
        "FT232H" => FtDeviceType.Ft232H,
        "FT4222 A" or "FT4222 B" => FtDeviceType.Ft4222HMode0or2With2Interfaces,
        "FT4222" => FtDeviceType.Ft4222HMode3With1Interface,
        "cable" => FtDeviceType.Ft232ROrFt245R,
        _ => FtDeviceType.UnknownDevice,
    };
}
