using System.Runtime.InteropServices;
using EdgeApnea.Recordings;

namespace EdgeApnea.Cli;

/// <summary>While it lives, a signal that ends the program leaves no half-written file. It still ends it.</summary>
internal sealed class CleanExit : IDisposable
{
    private readonly PosixSignalRegistration[] _registrations =
        [On(PosixSignal.SIGINT), On(PosixSignal.SIGTERM), On(PosixSignal.SIGHUP), On(PosixSignal.SIGQUIT)];

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    private static PosixSignalRegistration On(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, _ => AtomicFile.AbandonAll());
}
