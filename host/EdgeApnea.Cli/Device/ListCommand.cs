using System.CommandLine;
using EdgeApnea.Devices;

namespace EdgeApnea.Cli;

/// <summary>Prints each way to a device as the option that takes it. It opens no port.</summary>
internal static class ListCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var command = new Command("list", "List the serial ports, and the wearables that are advertising.");
        command.SetAction(_ =>
        {
            ListPorts(workstation.ListPorts(), terminal);
            ListAdvertising(workstation, terminal);
            return ExitStatus.Done;
        });
        return command;
    }

    private static void ListPorts(IReadOnlyList<string> ports, Terminal terminal)
    {
        terminal.Note(ports.Count == 0
            ? "There is no serial port. Plug the device in to use its cable."
            : "Serial ports, which may have any device on them:");
        foreach (string port in ports)
        {
            terminal.Result($"--port {port}");
        }
    }

    private static void ListAdvertising(Workstation workstation, Terminal terminal)
    {
        try
        {
            IReadOnlyList<BleDevice> devices = workstation.Scan();
            terminal.Note(devices.Count == 0
                ? "No wearable is advertising. One does so for two minutes after a press of its button."
                : "Wearables that are advertising:");
            foreach (BleDevice device in devices)
            {
                bool nameIsShared = devices.Count(other => other.Name == device.Name) > 1;
                terminal.Result(nameIsShared ? $"--ble {device.Address}  ({device.Name})" : $"--ble {device.Name}");
            }
        }
        catch (DeviceException noRadio)
        {
            terminal.Warn(noRadio.Message);
        }
    }
}
