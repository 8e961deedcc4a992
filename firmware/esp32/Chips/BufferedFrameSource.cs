using System;
using System.Threading;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Native;

namespace EdgeApnea.Esp32;

/// <summary>
/// Takes frames from the native reader's ring. The driver still sends every command, while the reader is held.
/// </summary>
internal sealed class BufferedFrameSource(Ads1299 converter) : IFrameSource
{
    /// <summary>A tenth of a second. Runs are longer only while the firmware catches up.</summary>
    private const int RunFrames = 25;

    private readonly int[] _counts = new int[3];

    public bool IsBuffered => true;

    public void Start(int channelCount)
    {
        // The driver waits to see data-ready low, which a running reader would undo at once.
        converter.Start();
        Acquisition.Start(converter.FrameLength, channelCount);
    }

    public void Read(FrameRun run)
    {
        int missing = RunFrames - Acquisition.CountWaiting();
        if (missing > 0)
        {
            Thread.Sleep(missing * FrameRun.FrameMicroseconds / 1_000);
        }

        run.EndMicroseconds = Acquisition.Take(run.Samples, FrameRun.Capacity, _counts);
        run.LostCount = _counts[0];
        run.Count = _counts[1];
        run.DetachedChannels = _counts[2];
        if (run.LostCount + run.Count == 0)
        {
            throw new ChipException(
                ChipFault.DataReadyNeverFalls,
                "No frame came from the ADS1299 for a tenth of a second. Check the DRDY wire and the analogue supply.");
        }
    }

    /// <summary>A frame that comes before the driver is done counts as lost.</summary>
    public void SetBiasSources(int channels)
    {
        Acquisition.Hold();
        converter.SetBiasSources(channels);
        Acquisition.Release();
    }

    public void Halt()
    {
        Acquisition.Hold();
        Acquisition.CountLosses(_counts);
        Console.WriteLine($"Frames missed: {_counts[0]}; corrupt: {_counts[1]}; with no room: {_counts[2]}.");
        converter.Stop();
    }
}
