namespace EdgeApnea.Bridges;

/// <summary>A bridge cannot be used. The message is one line: what is wrong and what to do.</summary>
internal sealed class BridgeException(string message, Exception? cause = null) : IOException(message, cause)
{
    public static BridgeException Absent(BridgeKind kind) =>
        new($"No {Name(kind)} was found. Plug it in with a cable that carries data.");

    public static BridgeException Several(BridgeKind kind, int count) =>
        new($"{count} {Name(kind)} bridges are plugged in. Unplug all but the one that is wired to the board.");

    public static BridgeException WrongMode() =>
        new("The FT4222 is not in mode 0. Tie DCNF0 and DCNF1 to ground, and plug it in again.");

    public static BridgeException Held(BridgeKind kind) =>
        new($"No free {Name(kind)} was found, but an FTDI device is in use or barred. {HowToFree(kind)}");

    public static BridgeException Lost(BridgeKind kind, Exception? cause) =>
        new($"The {Name(kind)} stopped answering. Check its USB cable, plug it in again, and start again.", cause);

    /// <summary>Null for an error that needs no explaining, or that is no fault of the bridge.</summary>
    public static BridgeException? Opening(BridgeKind kind, Exception error) => error switch
    {
        BridgeException => null,
        DllNotFoundException or EntryPointNotFoundException or BadImageFormatException => new(
            $"FTDI's library for the {Name(kind)} is missing, or does not fit this computer. "
            + $"Install {(kind == BridgeKind.Ft232h ? "D2XX (ftd2xx)" : "LibFT4222")} from ftdichip.com.",
            error),
        IOException => new(
            $"The {Name(kind)} cannot be opened ({error.Message.ReplaceLineEndings(" ")}). {HowToFree(kind)}", error),
        _ => null,
    };

    private static string Name(BridgeKind kind) => kind.ToString().ToUpperInvariant();

    private static string HowToFree(BridgeKind kind) =>
        !OperatingSystem.IsLinux() ? "Close any program that uses it, and plug it in again."
        : "Close any program that uses it, "
            + (kind == BridgeKind.Ft232h ? "run \"sudo rmmod ftdi_sio\", " : "")
            + "and give yourself access to USB vendor 0403 with a udev rule.";
}
