using System.ComponentModel;
using System.Diagnostics;

namespace EdgeApnea.Cli;

internal static class Browser
{
    /// <summary>In the user's usual browser. False where the system has no way to start one.</summary>
    public static bool TryOpen(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
