using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>The wearable's own firmware, wired to emulated chips and a card. It has no battery to measure.</summary>
internal sealed class SimulatedBoard(ICard card, BoardOptions options) : IPower
{
    /// <summary>Powers the chips, and records until the sleeper's night is over by the true clock.</summary>
    /// <returns>The night's number on the card.</returns>
    /// <exception cref="SimulationException">The firmware did what a real chip would not stand.</exception>
    public int Record(ISleeper sleeper, NightHeader header, IProgress<double>? progress, CancellationToken cancel)
    {
        var clock = new VirtualClock { WallTicks = header.StartTicks };
        var violations = new Violations();
        Recorder recorder = Wire(new Wearer(sleeper, new Chance(options.Seed)), clock, violations);

        recorder.Start(header);
        int night = recorder.NightNumber;
        int seconds = (int)(sleeper.DurationSeconds * (1 + options.Ads1299ClockError));
        for (int second = 0; second < seconds; second++)
        {
            cancel.ThrowIfCancellationRequested();
            violations.ThrowIfAny();
            progress?.Report((double)second / seconds);
            while (recorder.Seconds == second)
            {
                recorder.Poll();
            }
        }

        recorder.Stop(StopReason.Requested);
        violations.ThrowIfAny();
        progress?.Report(1);
        return night;
    }

    /// <summary>The firmware's end of a link, which answers for as long as it is polled.</summary>
    public Server Serve(ILink link) => new(link, card, new VirtualClock(), this);

    bool IPower.IsOnUsb => false;

    int IPower.ReadBatteryMillivolts() => 0;

    void IPower.Sleep()
    {
    }

    private Recorder Wire(Wearer wearer, VirtualClock clock, Violations violations)
    {
        var ads1299 = new Ads1299Emulator(clock, wearer, violations, options);
        var converter = new Ads1299(spi: ads1299, dataReady: ads1299, clock);
        var oximeter = new Max30102(new Max30102Emulator(clock, wearer, violations, options), clock);
        return new Recorder(converter, new PolledFrameSource(converter, clock), oximeter, card, clock, this);
    }
}
