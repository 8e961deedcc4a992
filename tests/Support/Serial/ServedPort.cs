using EdgeApnea.Devices;
using EdgeApnea.Firmware;

namespace EdgeApnea.Testing;

/// <summary>A board that answers on a serial port, on a thread of its own, until it is disposed.</summary>
internal sealed class ServedPort : IDisposable
{
    private readonly SerialLink _link;
    private readonly Task _serving;
    private volatile bool _stopped;

    public ServedPort(TestBoard board, string port)
    {
        _link = SerialLink.Open(port);
        Wearable server = board.Serve(_link);
        _serving = Task.Factory.StartNew(() => Serve(server), TaskCreationOptions.LongRunning);
    }

    public void Dispose()
    {
        _stopped = true;
        _serving.Wait();
        _link.Dispose();
    }

    private void Serve(Wearable server)
    {
        while (!_stopped)
        {
            server.Poll(waitMilliseconds: 20);
        }
    }
}
