namespace EdgeApnea.Devices;

/// <summary>Says why a port did not open. System.IO.Ports reports nearly every cause as access denied.</summary>
internal static class PortProblem
{
    // Unix error numbers, which the inner exception carries as its HResult. These are the same on Linux and macOS.
    private const int PermissionDenied = 13;
    private const int Busy = 16;

    private const string Examples = "such as /dev/ttyACM0 or COM3";

    public static DeviceException Of(string port, Exception failure) => Of(port, Diagnose(port, failure));

    public static DeviceException Of(string port, LinkFault fault) => new(port, Describe(fault)) { LinkFault = fault };

    private static string Describe(LinkFault fault) => fault switch
    {
        LinkFault.PortInUse => "the port is in use. Close the program that has it open, and try again.",
        LinkFault.PortMissing => $"there is no such port. Plug the device in and give its port, {Examples}.",
        LinkFault.PortForbidden =>
            "you may not open this port. Join the group that owns it (often dialout), and log in again.",
        _ => $"this is not a serial port. Give the device's port, {Examples}.",
    };

    private static LinkFault Diagnose(string port, Exception failure)
    {
        if (OperatingSystem.IsWindows())
        {
            return failure switch
            {
                UnauthorizedAccessException => LinkFault.PortInUse,
                FileNotFoundException => LinkFault.PortMissing,
                _ => LinkFault.NotSerial,
            };
        }

        return failure.InnerException?.HResult switch
        {
            _ when !Path.Exists(port) => LinkFault.PortMissing,
            Busy => LinkFault.PortInUse,
            PermissionDenied => LinkFault.PortForbidden,
            _ => LinkFault.NotSerial,
        };
    }
}
