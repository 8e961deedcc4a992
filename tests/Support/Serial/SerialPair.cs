using System.Diagnostics;

namespace EdgeApnea.Testing;

/// <summary>Two pseudo-terminals joined by socat. Skips the test where there is no socat.</summary>
internal sealed class SerialPair : IDisposable
{
    private readonly ScratchFolder _folder;
    private readonly Process _socat;

    public SerialPair()
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        Prerequisite.Require(folders.Any(folder => File.Exists(Path.Combine(folder, "socat"))), "socat is absent.");
        _folder = new ScratchFolder();
        _socat = Process.Start("socat", [$"pty,raw,echo=0,link={HostPort}", $"pty,raw,echo=0,link={DevicePort}"]);
        while (!File.Exists(HostPort) || !File.Exists(DevicePort))
        {
            Assert.False(_socat.WaitForExit(10), "socat could not make the ports.");
        }
    }

    public string HostPort => _folder["host"];

    public string DevicePort => _folder["device"];

    public void Unplug()
    {
        _socat.Kill();
        _socat.WaitForExit();
    }

    public void Dispose()
    {
        Unplug();
        _socat.Dispose();
        _folder.Dispose();
    }
}
