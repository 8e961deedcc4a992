namespace EdgeApnea.Devices;

/// <summary>Says why a port did not open. System.IO.Ports reports nearly every cause as access denied.</summary>
internal static class PortProblem
{
    public const string InUse = "the port is in use. Close the program that has it open, and try again.";

    // Unix error numbers, which the inner exception carries as its HResult. These are the same on Linux and macOS.
    private const int PermissionDenied = 13;
    private const int Busy = 16;

    private const string Examples = "such as /dev/ttyACM0 or COM3";
    private const string Missing = $"there is no such port. Plug the device in and give its port, {Examples}.";
    private const string NotSerial = $"this is not a serial port. Give the device's port, {Examples}.";
    private const string Forbidden =
        "you may not open this port. Join the group that owns it (often dialout), and log in again.";

    public static string Describe(string name, Exception failure)
    {
        if (OperatingSystem.IsWindows())
        {
            return failure switch
            {
                UnauthorizedAccessException => InUse,
                FileNotFoundException => Missing,
                _ => NotSerial,
            };
        }

        return failure.InnerException?.HResult switch
        {
            _ when !Path.Exists(name) => Missing,
            Busy => InUse,
            PermissionDenied => Forbidden,
            _ => NotSerial,
        };
    }
}
