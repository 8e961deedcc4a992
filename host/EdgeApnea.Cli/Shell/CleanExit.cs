using System.Runtime.InteropServices;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>While it lives, a signal that ends the program leaves no half-written file. It still ends it.</summary>
/// <param name="also">More to clear away then.</param>
internal sealed class CleanExit(Action? also = null) : IDisposable
{
    private readonly PosixSignalRegistration[] _registrations = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
        signal => PosixSignalRegistration.Create(signal, _ =>
        {
            AtomicFile.AbandonAll();
            also?.Invoke();
        }));

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());
}
