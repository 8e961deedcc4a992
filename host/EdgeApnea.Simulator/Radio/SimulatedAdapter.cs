using EdgeApnea.Devices;

namespace EdgeApnea.Simulator;

/// <summary>A PC's Bluetooth, which hears those radios and no others. It keeps its keys when it is closed.</summary>
internal sealed class SimulatedAdapter(params IEnumerable<SimulatedRadio> radios) : IBleAdapter
{
    /// <summary>What it can hear, it hears at once.</summary>
    private static readonly BleTimeouts Timeouts =
        BleTimeouts.Default with { DuplicateName = TimeSpan.Zero, Survey = BleTimeouts.PollInterval };

    private readonly HashSet<string> _paired = [];

    public BleRadio Radio => new(() => this, Timeouts);

    public void StartScan()
    {
    }

    public IEnumerable<BleDevice> Heard() => radios.Select(radio => radio.Advertisement).OfType<BleDevice>();

    public void StopScan()
    {
    }

    public bool IsPaired(string address) => _paired.Contains(address);

    public void Pair(string address, Func<int> passkey)
    {
        At(address).Pair(passkey);
        _paired.Add(address);
    }

    public void Unpair(string address) => _paired.Remove(address);

    public IBleConnection Connect(string address) => At(address).Connect();

    public void Dispose()
    {
    }

    private SimulatedRadio At(string address) => radios.Single(radio => radio.Address == address);
}
