using System.Reflection;
using System.Runtime.InteropServices;
using Iot.Device.FtCommon;

namespace EdgeApnea.Bridges;

/// <summary>FTDI's native libraries, which the user installs.</summary>
internal static class FtdiLibrary
{
    public const string D2xx = "ftd2xx";
    public const string Ft4222 = "libft4222";

    private static bool _isRedirected;

    /// <summary>Every FTDI interface on the PC.</summary>
    /// <exception cref="DllNotFoundException">The library is not installed.</exception>
    public static List<FtDevice> Devices(BridgeKind kind)
    {
        // On Linux LibFT4222 has its own copy of D2XX. The bindings would open a device in that, but list and close it
        // in the other, which need not even be installed.
        if (kind == BridgeKind.Ft4222 && OperatingSystem.IsLinux() && !Interlocked.Exchange(ref _isRedirected, true))
        {
            NativeLibrary.SetDllImportResolver(typeof(FtCommon).Assembly, D2xxInFt4222);
            NativeLibrary.SetDllImportResolver(typeof(FtdiLibrary).Assembly, D2xxInFt4222);
        }

        return FtCommon.GetDevices();
    }

    private static nint D2xxInFt4222(string name, Assembly assembly, DllImportSearchPath? path) =>
        name == D2xx && NativeLibrary.TryLoad(Ft4222, assembly, path, out nint library) ? library : 0;
}
