using System.Runtime.InteropServices;

namespace EdgeApnea.Cli;

/// <summary>
/// While it lives, the first Ctrl-C, request to end or closing of the terminal cancels its token, and a second Ctrl-C
/// or request ends the program at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration[] _registrations;

    public Interruption() =>
        _registrations = [On(PosixSignal.SIGINT), On(PosixSignal.SIGTERM), On(PosixSignal.SIGHUP)];

    public CancellationToken Token => _stop.Token;

    /// <summary>The source is left to the collector, since a signal may be on its way to it.</summary>
    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    /// <summary>A hang-up often comes twice, from the terminal and from the shell.</summary>
    private PosixSignalRegistration On(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = signal == PosixSignal.SIGHUP || !_stop.IsCancellationRequested;
        _stop.Cancel();
    });
}
