using System.CommandLine;
using EdgeApnea.Devices;
using EdgeApnea.Protocol;

namespace EdgeApnea.Cli;

internal static class TestCommand
{
    public static Command Create(Terminal terminal, Workstation workstation)
    {
        var link = new LinkOptions(terminal, workstation);
        var command = new Command("test", "Run the firmware's self-test and speed test. They do not use the sensors.");
        link.AddTo(command);
        command.SetAction(parsed => link.Run(parsed, device => Run(device, terminal)));
        return command;
    }

    private static int Run(DeviceClient device, Terminal terminal)
    {
        TestReport self = device.RunTest(TestKind.Self, terminal.Progress("Self-test"));
        terminal.Result(self.Passed
            ? $"Self-test passed: {self.TotalSeconds} s of test signal gave the expected summaries."
            : $"Self-test failed. {self.Problem}");

        TestReport speed = device.RunTest(TestKind.Speed, terminal.Progress("Speed test"));
        double meanMilliseconds = speed.BusyMicroseconds / 1e3 / Math.Max(speed.TotalSeconds, 1);
        terminal.Result(speed.Passed
            ? $"Speed test passed: a second of signal takes {meanMilliseconds:0.#} ms, "
                + $"and the slowest took {speed.LongestMicroseconds / 1e3:0.#} ms."
            : $"Speed test failed. {speed.Problem}");
        return self.Passed && speed.Passed ? ExitStatus.Done : ExitStatus.Failed;
    }
}
