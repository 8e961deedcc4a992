using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>
/// A wearable on the synthetic sleeper, with its radio, running by itself until it is disposed. What it records stays
/// in memory.
/// </summary>
internal sealed class WornDevice : IDisposable
{
    public const int Passkey = 135_790;

    private readonly CancellationTokenSource _stop = new();
    private readonly Wearable _device;
    private readonly Task _running;

    /// <param name="speed">As for <see cref="PacedClock"/>.</param>
    public WornDevice(MontageChannel[] montage, BoardOptions options, ICard? card = null, int speed = 1)
    {
        var random = new SeededRandom(options.Seed);
        var board = new SimulatedBoard(card ?? new MemoryCard(), options);
        board.Store.Save(new StoredState { Settings = new() { Montage = montage }, Passkey = Passkey }.Encode());
        Wearer = board.Wear(new SyntheticSleeper(NightScript.Write(random), random), montage);
        Peripherals = board.Peripherals;
        Peripherals.BatteryMillivolts = 4_150;
        var clock = new PacedClock(board.Clock, speed);
        Radio = new SimulatedRadio($"02:00:00:00:00:{options.Seed:X2}", clock);
        _device = board.Boot(cable: null, clock, Radio);
        clock.IsSampling = () => State != DeviceState.Idle;
        _running = Task.Factory.StartNew(
            Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public Wearer Wearer { get; }

    public Peripherals Peripherals { get; }

    public SimulatedRadio Radio { get; }

    public DeviceState State => _device.State;

    public void Dispose()
    {
        _stop.Cancel();
        _running.GetAwaiter().GetResult();
        _stop.Dispose();
    }

    private void Run()
    {
        while (!_stop.IsCancellationRequested)
        {
            _device.Poll();
        }
    }
}
