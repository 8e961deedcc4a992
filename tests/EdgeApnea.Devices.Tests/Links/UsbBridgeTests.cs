namespace EdgeApnea.Devices.Tests;

public sealed class UsbBridgeTests : IDisposable
{
    private readonly ScratchFolder _sys = new();

    public void Dispose() => _sys.Dispose();

    [Theory]
    [InlineData("FT230X Basic UART", true)]
    [InlineData("CP2102 USB to UART Bridge Controller", false)]
    [InlineData("USB Serial", false)]
    [InlineData("ConBee III", null)]
    [InlineData("Arduino Uno", null)]
    [InlineData(null, null)]
    public void A_port_is_judged_by_the_name_of_its_usb_device(string? product, bool? isWearablesKind)
    {
        AddPort("ttyUSB0", "usb1/1-2/1-2:1.0/ttyUSB0/tty/ttyUSB0");
        Name("usb1", "A hub with a serial number");
        Name("usb1/1-2", product);

        Assert.Equal(isWearablesKind, UsbBridge.InSysfs("/dev/ttyUSB0", _sys["class/tty"])?.IsWearablesKind);
    }

    [Theory]
    [InlineData("/dev/ttyS0")]
    [InlineData("/dev/ttyUSB7")]
    public void A_port_that_is_built_in_or_has_gone_is_no_bridge(string port)
    {
        AddPort("ttyS0", "platform/serial8250/tty/ttyS0");

        Assert.Null(UsbBridge.InSysfs(port, _sys["class/tty"]));
    }

    private void AddPort(string name, string device)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateDirectory(_sys[$"devices/{device}"]);
        Directory.CreateDirectory(_sys["class/tty"]);
        Directory.CreateSymbolicLink(_sys[$"class/tty/{name}"], $"../../devices/{device}");
    }

    private void Name(string device, string? product)
    {
        File.WriteAllText(_sys[$"devices/{device}/idVendor"], "0403\n");
        if (product is not null)
        {
            File.WriteAllText(_sys[$"devices/{device}/product"], $"{product}\n");
        }
    }
}
