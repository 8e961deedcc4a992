using System.Runtime.InteropServices;

namespace EdgeApnea.Cli;

/// <summary>While it lives, the first Ctrl-C cancels its token, and a second ends the program at once.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration _registration;

    public Interruption() => _registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
    {
        context.Cancel = !_stop.IsCancellationRequested;
        _stop.Cancel();
    });

    public CancellationToken Token => _stop.Token;

    /// <summary>The source is left to the collector, since a signal may be on its way to it.</summary>
    public void Dispose() => _registration.Dispose();
}
