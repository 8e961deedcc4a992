using System.Diagnostics.CodeAnalysis;
using System.IO.Hashing;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>The wearable's own firmware, wired to emulated chips and a card.</summary>
internal sealed class SimulatedBoard
{
    private readonly BoardOptions _options;
    private ICard _card;
    private IElectrodes _electrodes;
    private IFinger _finger;

    public SimulatedBoard(ICard card, BoardOptions options)
    {
        _card = card;
        _options = options;
        Wear(new NoSleeper());
        Peripherals = new Peripherals(Clock);
    }

    public VirtualClock Clock { get; } = new();

    public Violations Violations { get; } = new();

    public Peripherals Peripherals { get; }

    public IStore Store { get; init; } = new MemoryStore();

    /// <summary>Told how many bytes each CRC-32 covers, which is no work of the interpreter's.</summary>
    public Action<int>? CrcTaken { get; set; }

    /// <summary>The chip that the firmware was last wired to.</summary>
    public Ads1299Emulator? Converter { get; private set; }

    /// <summary>Puts the sensors on a sleeper, for the next <see cref="Boot"/>.</summary>
    /// <param name="montage">Without one, the default leads.</param>
    [MemberNotNull(nameof(_electrodes), nameof(_finger))]
    public Wearer Wear(ISleeper sleeper, MontageChannel[]? montage = null)
    {
        var wearer = new Wearer(sleeper, montage ?? MontageChannel.DefaultMontage(), new SeededRandom(_options.Seed));
        (_electrodes, _finger) = (wearer, wearer);
        return wearer;
    }

    /// <summary>Powers the board up, or up again. Its card, its store, its wearer and true time go on.</summary>
    /// <param name="cable">With none, no host is there, and a wait for one passes in virtual time.</param>
    /// <param name="clock">In place of virtual time, for the firmware alone.</param>
    /// <param name="updater">With none, it is a board that has no loader.</param>
    public Wearable Boot(ILink? cable = null, IClock? clock = null, IRadio? radio = null, Updater? updater = null)
    {
        (Ads1299 converter, IFrameSource frames, Max30102 oximeter) = PowerChips();
        Peripherals.Presses = 0;
        return new Wearable(
            new Hardware(
                _options.SerialNumber, converter, frames, oximeter, _card, Store, clock ?? Clock, power: Peripherals,
                panel: Peripherals, cable ?? Peripherals, radio ?? Peripherals, watchdog: Peripherals)
            {
                Origin = SignalOrigin.Synthetic,
                Updater = updater,
                Crc32 = TakeCrc,
            });
    }

    /// <summary>A device on the desk, which answers on its USB cable for as long as it is polled.</summary>
    public Wearable Serve(ILink cable)
    {
        PutOnBench();
        var clock = new PacedClock(Clock);
        Wearable device = Boot(cable, clock);
        clock.IsSampling = () => device.IsProbing;
        return device;
    }

    /// <summary>The same with a loader, so that it can be updated.</summary>
    public SimulatedRuntime Serve(ILink cable, ProgramFlash flash)
    {
        PutOnBench();
        var clock = new PacedClock(Clock);
        var runtime = new SimulatedRuntime(flash, clock, cable, updater => Boot(cable, clock, updater: updater));
        clock.IsSampling = () => runtime.Device is { IsProbing: true };
        runtime.Restart();
        return runtime;
    }

    /// <summary>Makes the card take time, from the next <see cref="Boot"/> on.</summary>
    public void TimeCard() => _card = _card as TimedCard ?? new TimedCard(_card, Clock, _options);

    /// <summary>Plugs in its cable and a test fixture, for the next <see cref="Boot"/>.</summary>
    public TestFixture PutOnBench()
    {
        var fixture = new TestFixture(
            _options, channel => Store.Settings().Montage.ElementAtOrDefault(channel)?.Role.IsBreathing() == true);
        (_electrodes, _finger) = (fixture, fixture);
        TimeCard();
        Peripherals.IsOnUsb = _options.Fault != BoardFault.NoUsbSense;
        Peripherals.BatteryMillivolts = _options.Fault == BoardFault.FlatBattery ? 3_300 : 4_050;
        return fixture;
    }

    /// <summary>
    /// Records from the sleeper's first second to the last by the true clock. It drives the recorder itself, since a
    /// wearable would spend the first seconds on its check, and stop after 12 h.
    /// </summary>
    /// <returns>The night's number on the card.</returns>
    /// <exception cref="SimulationException">The firmware did what a real chip would not stand.</exception>
    public int Record(ISleeper sleeper, NightHeader header, IProgress<double>? progress, CancellationToken cancel)
    {
        Wear(sleeper, header.Montage);
        (Ads1299 converter, IFrameSource frames, Max30102 oximeter) = PowerChips();
        var recorder = new Recorder(
            converter, frames, oximeter, _card, new FrozenWallClock(Clock, header), Peripherals);

        recorder.Start(header);
        int night = recorder.NightNumber;
        int seconds = (int)(sleeper.DurationSeconds * (1 + _options.Ads1299ClockError));
        for (int second = 0; second < seconds; second++)
        {
            cancel.ThrowIfCancellationRequested();
            Violations.ThrowIfAny();
            progress?.Report((double)second / seconds);
            while (recorder.Seconds == second)
            {
                recorder.Poll();
            }
        }

        recorder.Stop(StopReason.Requested);
        Violations.ThrowIfAny();
        progress?.Report(1);
        return night;
    }

    private int TakeCrc(byte[] bytes, int offset, int count)
    {
        CrcTaken?.Invoke(count);
        return (int)Crc32.HashToUInt32(bytes.AsSpan(offset, count));
    }

    private (Ads1299 Converter, IFrameSource Frames, Max30102 Oximeter) PowerChips()
    {
        Clock.Interrupt = null;
        Converter = new Ads1299Emulator(Clock, _electrodes, Violations, _options);
        var converter = new Ads1299(spi: Converter, dataReady: Converter, Clock);
        IFrameSource frames = _options.IsBuffered
            ? new BufferedFrameSource(converter, Converter, Clock)
            : new PolledFrameSource(converter, Clock);
        return (converter, frames, new Max30102(new Max30102Emulator(Clock, _finger, Violations, _options), Clock));
    }

    /// <summary>Makes a night start at the time in its header, however long the chips take to wake.</summary>
    private sealed class FrozenWallClock(VirtualClock clock, NightHeader header) : IClock
    {
        public long Microseconds => clock.Microseconds;

        public long WallTicks { get; set; } = header.StartTicks;
    }

    private sealed class NoSleeper : ISleeper
    {
        public int DurationSeconds => 0;

        public void Draw(int second, BodySignals body)
        {
        }
    }
}
