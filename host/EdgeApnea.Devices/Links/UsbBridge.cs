using System.Runtime.Versioning;
using Microsoft.Win32;

namespace EdgeApnea.Devices;

/// <summary>A port that may be a wearable's cable, by what the system knows of it without opening it.</summary>
/// <param name="IsWearablesKind">Whether it is the reference design's bridge, and not sold as something else.</param>
internal sealed record UsbBridge(string Port, bool IsWearablesKind)
{
    /// <summary>An FT230X's name until a maker gives it their product's. Many products share its USB ID.</summary>
    private const string StockName = "FT230X Basic UART";

    /// <summary>False on Linux, which gives a port's name to whichever bridge is plugged in next.</summary>
    public bool KeepsItsPort { get; init; } = !OperatingSystem.IsLinux();

    /// <summary>Built-in ports, modems and whatever names itself as another product are left out.</summary>
    public static IReadOnlyList<UsbBridge> List() =>
    [
        .. SerialLink.ListPorts()
            .Select(port => OperatingSystem.IsLinux() ? InSysfs(port, "/sys/class/tty")
                : OperatingSystem.IsWindows() ? InRegistry(port)
                : port.StartsWith("/dev/cu.usbserial", StringComparison.Ordinal) ? new(port, IsWearablesKind: false)
                : null)
            .OfType<UsbBridge>(),
    ];

    /// <param name="terminals">Holds a link for each port, to a folder somewhere below that of its USB device.</param>
    internal static UsbBridge? InSysfs(string port, string terminals)
    {
        try
        {
            string link = Path.Join(terminals, Path.GetFileName(port));
            var folder = Directory.ResolveLinkTarget(link, returnFinalTarget: true) as DirectoryInfo;
            while (folder is not null && !File.Exists(Path.Join(folder.FullName, "idVendor")))
            {
                folder = folder.Parent;
            }

            string name = folder is null ? "" : File.ReadAllText(Path.Join(folder.FullName, "product")).Trim();
            return name.Contains("UART", StringComparison.OrdinalIgnoreCase)
                || name.Contains("serial", StringComparison.OrdinalIgnoreCase)
                ? new(port, name == StockName)
                : null;
        }
        catch (IOException)
        {
            // It has just been unplugged, or has no name.
            return null;
        }
    }

    /// <summary>The registry has the ID of an FT230X, and not its name.</summary>
    [SupportedOSPlatform("windows")]
    private static UsbBridge? InRegistry(string port)
    {
        using RegistryKey? bridges = Registry.LocalMachine.OpenSubKey(@"SYSTEM\CurrentControlSet\Enum\FTDIBUS");
        foreach (string id in bridges?.GetSubKeyNames() ?? [])
        {
            if (id.StartsWith("VID_0403+PID_6015", StringComparison.OrdinalIgnoreCase)
                && port.Equals(Registry.GetValue($@"{bridges!.Name}\{id}\0000\Device Parameters", "PortName", null)))
            {
                return new(port, IsWearablesKind: false);
            }
        }

        return null;
    }
}
