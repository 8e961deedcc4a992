using EdgeApnea.Benchmarks.Counting;
using EdgeApnea.Devices;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;
using EdgeApnea.Simulator;
using EdgeApnea.Sync;

namespace EdgeApnea.Benchmarks.Budgets;

/// <summary>
/// Times the real sync and firmware on a modelled serial line. Nothing overlaps in the model: the line stands still
/// while the device works, and carries one direction at a time.
/// </summary>
internal static class SerialSync
{
    /// <summary>A byte takes ten bits, with its start and stop.</summary>
    private const double BytesPerSecond = 115_200 / 10.0;

    /// <summary>For each request: the USB bridge's latency both ways, and the host's scheduler.</summary>
    private const double TurnRoundSeconds = 0.1;

    /// <summary>For each reply: opening a file on the card, and reading up to 8 kB of it.</summary>
    private const double CardSeconds = 0.02;

    /// <summary>
    /// The bytes of a night's summary log, over those that the line could carry in the time of the whole sync.
    /// </summary>
    public static double ShareOfLine(SimulatedBoard board, int instructionsPerSecond)
    {
        var cable = new MemoryLink();
        var deviceEnd = new TimedEnd(cable.DeviceEnd, CardSeconds);
        Wearable firmware = board.Serve(deviceEnd);
        long instructions = 0;
        var hostEnd = new TimedEnd(cable.HostEnd(StepDevice), TurnRoundSeconds);

        var device = DeviceClient.Connect(hostEnd, "the simulated device");
        NightEntry night = device.ListNights().Single();
        Copy(device, night);

        double seconds = hostEnd.Seconds + deviceEnd.Seconds + (double)instructions / instructionsPerSecond;
        return night.SummaryBytes / BytesPerSecond / seconds;

        // The host runs portable code too, between these steps.
        bool StepDevice()
        {
            long before = Tally.Instructions;
            bool busy = firmware.Poll(waitMilliseconds: 0);
            instructions += Tally.Instructions - before;
            return busy;
        }
    }

    private static void Copy(DeviceClient device, NightEntry night)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("edgeapnea-");
        try
        {
            SyncedNight copy = new NightSync(device, folder.FullName).Copy(night);
            if (copy.Path is null)
            {
                throw new IOException($"The sync failed: {copy.Failure ?? string.Join(" ", copy.Warnings)}");
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private sealed class TimedEnd(ILink end, double secondsPerMessage) : ILink
    {
        public double Seconds { get; private set; }

        public int Read(byte[] buffer, int offset, int count, int waitMilliseconds)
        {
            int read = end.Read(buffer, offset, count, waitMilliseconds);
            Seconds += read == 0 ? waitMilliseconds / 1000.0 : 0;
            return read;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            Seconds += secondsPerMessage + count / BytesPerSecond;
            end.Write(buffer, offset, count);
        }
    }
}
