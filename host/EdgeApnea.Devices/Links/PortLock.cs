using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace EdgeApnea.Devices;

/// <summary>
/// The advisory lock that terminal programs take on a Linux port. System.IO.Ports asks only for the terminal's
/// exclusive mode, which does not hold against root, and two readers of one port would each get half of its bytes.
/// </summary>
internal static class PortLock
{
    private const int ReadOnlyNoTerminalNoWaitNoInherit = 0x100 | 0x800 | 0x80000;
    private const int ExclusiveNoWait = 2 | 4;
    private const int WouldBlock = 11;

    /// <summary>
    /// Held until the handle is closed. Null where the port cannot be locked, and opening it will say why.
    /// </summary>
    /// <exception cref="DeviceException">Another program holds the lock.</exception>
    public static SafeFileHandle? Take(string port)
    {
        int descriptor = OperatingSystem.IsLinux()
            ? Open(Encoding.UTF8.GetBytes(port + '\0'), ReadOnlyNoTerminalNoWaitNoInherit)
            : -1;
        if (descriptor < 0)
        {
            return null;
        }

        var handle = new SafeFileHandle(descriptor, ownsHandle: true);
        if (Lock(descriptor, ExclusiveNoWait) != 0 && Marshal.GetLastPInvokeError() == WouldBlock)
        {
            handle.Dispose();
            throw PortProblem.Of(port, LinkFault.PortInUse);
        }

        return handle;
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static extern int Lock(int descriptor, int operation);
}
