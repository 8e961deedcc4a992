using System.CommandLine;
using System.Security.Cryptography;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

internal static class PasskeyCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var command = new Command("passkey", "Give the device a new Bluetooth passkey over its cable, and print it.");
        link.AddCableTo(command);
        command.SetAction(parsed => link.Run(parsed, device => Run(device, terminal)));
        return command;
    }

    private static int Run(DeviceClient device, Terminal terminal)
    {
        int passkey = RandomNumberGenerator.GetInt32(Passkey.Least, Passkey.Most + 1);
        device.SetPasskey(passkey);
        terminal.Result($"{passkey}");
        terminal.Note("Write this passkey on the device's label: it cannot be read back.");
        return ExitStatus.Done;
    }
}
