using EdgeApnea.Protocol;
using EdgeApnea.Simulator;

namespace EdgeApnea.Clinic;

/// <summary>The watch over the person's wearable and that over a simulated one, each shared by all tabs.</summary>
internal sealed class Bedtime(Jobs jobs, WearableSearch search, ClinicOptions options)
{
    private readonly Lock _lock = new();

    public TimeProvider Clock => options.Clock;

    public SensorWatch? Own { get; private set; }

    /// <summary>It touches neither the archive nor this computer's Bluetooth.</summary>
    public SensorWatch? Trial { get; private set; }

    /// <summary>That of the latest trial.</summary>
    public WornDevice? Simulated { get; private set; }

    /// <param name="form">May answer the last attempt's question.</param>
    public void Watch(Actor actor, Form form)
    {
        lock (_lock)
        {
            if (Own is not { Attempt.IsUnderWay: true })
            {
                WearableAnswer? answer = Own?.Attempt.Question?.AnswerIn(form);
                Own?.Attempt.Stop();
                Own = new(jobs, Clock, actor, needsDevice: true, (job, watch) =>
                {
                    using Connection connection = search.ByRadio(job, answer);
                    watch(connection);
                });
            }
        }
    }

    public void Try(Actor actor)
    {
        lock (_lock)
        {
            if (Trial is not { Attempt.IsUnderWay: true })
            {
                Trial = new(jobs, Clock, actor, needsDevice: false, Simulate);
            }
        }
    }

    /// <summary>Takes a sensor of the simulated wearable off, or puts it back.</summary>
    /// <param name="bit">As <see cref="Sensor.Bit"/>.</param>
    public void Loosen(int bit, bool isLoose)
    {
        lock (_lock)
        {
            if (Simulated?.Wearer is { } wearer)
            {
                wearer.Loose = isLoose ? wearer.Loose | bit : wearer.Loose & ~bit;
            }
        }
    }

    /// <summary>It begins with the finger clip off, so that there is something to put right.</summary>
    private void Simulate(Job job, Action<Connection> watch)
    {
        job.Progress = ("Starting the simulated wearable", null);
        using var device = new WornDevice(MontageChannel.BreathingMontage(), new BoardOptions { IsBuffered = true });
        device.Wearer.Loose = SensorReport.Finger;
        device.Peripherals.Presses++;
        Simulated = device;
        ILink link = new SimulatedAdapter(device.Radio).Radio.Connect(device.Radio.Address, () => WornDevice.Passkey);
        using var connection = Connection.Over(Place.Simulated, link);
        connection.StopWith(job);
        watch(connection);
    }
}
