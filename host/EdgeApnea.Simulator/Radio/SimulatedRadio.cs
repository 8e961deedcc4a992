using EdgeApnea.Devices;
using EdgeApnea.Esp32;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>
/// A board's Bluetooth stack, under the board's own <see cref="RadioConnection"/>. As the real one does, it advertises
/// only while it is on and free, allows three pairings, and forgets them when it turns off. Safe across threads.
/// </summary>
internal sealed class SimulatedRadio : IRadio, IQueuedLink
{
    private const int PairingsAllowed = 3;
    private const int SignalDbm = -55;

    private readonly Lock _lock = new();
    private readonly IClock _clock;
    private volatile RadioConnection _stream;
    private Connection? _host;
    private string? _name;
    private int _passkey;
    private int _pairings;
    private bool _isPaired;
    private bool _isInRange = true;

    public SimulatedRadio(string address, IClock clock)
    {
        (Address, _clock) = (address, clock);
        _stream = new RadioConnection(_ => false, clock);
    }

    public string Address { get; }

    public bool IsBusy => _stream.IsBusy;

    public bool IsConnected => _host is not null;

    /// <summary>Going out of range drops the connection.</summary>
    public bool IsInRange
    {
        get => _isInRange;
        set
        {
            _isInRange = value;
            Drop(value ? null : _host);
        }
    }

    /// <summary>Null while it cannot be heard.</summary>
    public BleDevice? Advertisement => _name is { } name && _isInRange && !IsConnected
        ? new(name, Address, SignalDbm)
        : null;

    public void Pair(Func<int> passkey)
    {
        lock (_lock)
        {
            RequireAdvertising();
            _isPaired = ++_pairings <= PairingsAllowed && passkey() == _passkey
                ? true
                : throw new BleException(BleFault.WrongPasskey);
        }
    }

    public IBleConnection Connect()
    {
        lock (_lock)
        {
            RequireAdvertising();
            var host = new Connection(this);
            (_host, _stream) = (host, host.Stream);
            return host;
        }
    }

    void IRadio.TurnOn(string name, int passkey)
    {
        lock (_lock)
        {
            (_name, _passkey, _pairings) = (name, passkey, 0);
        }
    }

    void IRadio.TurnOff()
    {
        lock (_lock)
        {
            (_name, _isPaired) = (null, false);
            Drop(_host);
        }
    }

    int ILink.Read(byte[] buffer, int offset, int count, int waitMilliseconds) =>
        _stream.Read(buffer, offset, count, waitMilliseconds);

    void ILink.Write(byte[] buffer, int offset, int count) => _stream.Write(buffer, offset, count);

    private void RequireAdvertising()
    {
        if (Advertisement is null)
        {
            throw new BleException(BleFault.NoAnswer);
        }
    }

    private void Drop(Connection? host)
    {
        lock (_lock)
        {
            host?.Stream.Close();
            _host = _host == host ? null : _host;
        }
    }

    private sealed class Connection : IBleConnection
    {
        private readonly SimulatedRadio _radio;
        private Action<byte[]>? _received;

        public Connection(SimulatedRadio radio) => (_radio, Stream) = (radio, new(Notify, radio._clock) { Mtu = Mtu });

        public RadioConnection Stream { get; }

        public bool IsUp => _radio._host == this;

        public int Mtu => 247;

        public void Subscribe(Action<byte[]> received) => _received = received;

        public void Write(byte[] packet)
        {
            if (IsUp && !_radio._isPaired)
            {
                throw new BleException(BleFault.StaleBond);
            }

            if (!IsUp || !Stream.Receive(packet))
            {
                throw new BleException(BleFault.Dropped);
            }
        }

        public void Dispose() => _radio.Drop(this);

        private bool Notify(byte[] packet)
        {
            _received?.Invoke(packet);
            return _received is not null;
        }
    }
}
