namespace EdgeApnea.Devices;

/// <summary>A fault on its way to <see cref="BleLink"/>, which adds the name of the device.</summary>
/// <param name="detail">What the system said, or whatever else tells this case from others.</param>
internal sealed class BleException(BleFault fault, string? detail = null) : Exception(Describe(fault, detail))
{
    public const string ComeCloser = "Bring the device closer, press its button, and try again.";

    public BleFault Fault => fault;

    /// <summary>Whether the same call may well succeed in a moment.</summary>
    public bool IsPassing => fault is BleFault.NoAnswer or BleFault.Dropped;

    public DeviceException Of(string device) => new(device, Message) { RadioFault = fault };

    private static string Describe(BleFault fault, string? detail)
    {
        (string cause, string advice) = Explain(fault);
        return string.IsNullOrWhiteSpace(detail)
            ? $"{cause}. {advice}"
            : $"{cause} ({detail.ReplaceLineEndings(" ").Trim()}). {advice}";
    }

    private static (string Cause, string Advice) Explain(BleFault fault) => fault switch
    {
        BleFault.UnsupportedSystem =>
            ("Bluetooth needs Linux, or Windows 10 version 2004 or later", "Use the cable."),
        BleFault.NoService => (
            "the Bluetooth service is not running",
            OperatingSystem.IsWindows()
                ? "Start the Bluetooth Support Service, or use the cable."
                : "Install BlueZ and run 'systemctl start bluetooth', or use the cable."),
        BleFault.Forbidden => (
            "you may not use Bluetooth on this PC",
            OperatingSystem.IsWindows()
                ? "Ask its administrator, or use the cable."
                : "Join the group bluetooth, and log in again."),
        BleFault.NoAdapter =>
            ("this PC has no Bluetooth LE adapter", "Plug one in, or use the cable."),
        BleFault.AdapterOff =>
            ("this PC's Bluetooth is switched off", "Switch it on, and try again."),
        BleFault.NotAdvertising => (
            "no such device is advertising",
            "Press its button, and try again within two minutes. It needs a passkey, set by cable, to advertise."),
        BleFault.SharedName =>
            ("several devices have this name", "Give the address in place of the name."),
        BleFault.NotAWearable =>
            ("the device does not offer EdgeApnea's service", "Check its name, or update its firmware."),
        BleFault.InUse =>
            ("another program is using the device", "Close that program, and try again."),
        BleFault.NoPasskey =>
            ("the device is not paired with this PC", "Try again, and give the passkey on its label."),
        BleFault.PasskeyOutOfRange =>
            ("a passkey has six digits", "Try again, and give the one on the device's label."),
        BleFault.WrongPasskey =>
            ("the device refused the passkey", "Check the six digits on its label, and try again."),
        BleFault.PairsWithoutPasskey =>
            ("the device would pair without its passkey, so it may not be yours", "Use the cable."),
        BleFault.StaleBond => (
            "the device has forgotten its pairing with this PC",
            "Press its button, try again, and give the passkey on its label."),
        BleFault.NoAnswer => ("the device does not answer", ComeCloser),
        BleFault.Dropped => ("the connection failed", ComeCloser),
        BleFault.Lost => ("the connection was lost", ComeCloser),
        _ => throw new ArgumentOutOfRangeException(nameof(fault)),
    };
}
