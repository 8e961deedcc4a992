using System.Diagnostics;

namespace EdgeApnea.Testing;

/// <summary>A D-Bus of the test's own, with no services. Skips the test where there is no dbus-daemon.</summary>
internal sealed class PrivateBus : IDisposable
{
    private const string Daemon = "/usr/bin/dbus-daemon";

    private readonly ScratchFolder _folder;
    private readonly Process _daemon;

    /// <param name="policy">Rules that follow those which allow everything.</param>
    public PrivateBus(string policy = "")
    {
        Prerequisite.Require(OperatingSystem.IsLinux() && File.Exists(Daemon), "Linux's dbus-daemon is absent.");
        _folder = new ScratchFolder();
        File.WriteAllText(_folder["bus.conf"], $"""
            <busconfig>
              <listen>unix:path={_folder["bus"]}</listen>
              <auth>EXTERNAL</auth>
              <policy context="default">
                <allow own="*"/>
                <allow send_destination="*"/>
                <allow receive_sender="*"/>
                {policy}
              </policy>
            </busconfig>
            """);

        string[] arguments = [$"--config-file={_folder["bus.conf"]}", "--nofork", "--nosyslog", "--print-address"];
        _daemon = Process.Start(
            new ProcessStartInfo(Daemon, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Address = _daemon.StandardOutput.ReadLine() ?? throw new IOException(_daemon.StandardError.ReadToEnd());
    }

    public string Address { get; }

    public void Stop()
    {
        _daemon.Kill();
        _daemon.WaitForExit();
    }

    public void Dispose()
    {
        Stop();
        _daemon.Dispose();
        _folder.Dispose();
    }
}
