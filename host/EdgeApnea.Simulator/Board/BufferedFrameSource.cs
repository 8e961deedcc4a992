using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Protocol;

namespace EdgeApnea.Simulator;

/// <summary>
/// Stands for the native acquisition: whatever the firmware waits for, each frame is read as it comes, into a ring.
/// </summary>
internal sealed class BufferedFrameSource(Ads1299 converter, Ads1299Emulator chip, VirtualClock clock) : IFrameSource
{
    private const int RingFrames = 2_048;
    private const int RunFrames = 25;
    private const int StatusBytes = 3;
    private const int Slot = Ads1299.MaxFrameLength;

    private readonly byte[] _ring = new byte[RingFrames * Slot];
    private readonly long[] _readyMicroseconds = new long[RingFrames];
    private readonly byte[] _zeros = new byte[Slot];
    private int _frameLength;
    private int _sampleBytes;
    private long _written;
    private long _read;

    public bool IsBuffered => true;

    public void Start(int channelCount)
    {
        (_frameLength, _sampleBytes) = (converter.FrameLength, channelCount * RawSecond.BytesPerSample);
        _written = _read = 0;
        converter.Start();
        clock.Interrupt = Acquire;
    }

    public void Read(FrameRun run)
    {
        for (int waits = 0; _written - _read < RunFrames && waits < RunFrames; waits++)
        {
            clock.WaitMicroseconds(FrameRun.FrameMicroseconds);
        }

        if (_written == _read)
        {
            throw new ChipException(ChipFault.DataReadyNeverFalls, "The ADS1299's DRDY has stopped falling.");
        }

        int lost = (int)Math.Max(0, _written - _read - RingFrames);
        _read += lost;
        int count = (int)Math.Min(_written - _read, FrameRun.Capacity);
        byte[] samples = run.Samples;
        int status = 0;
        for (int i = 0; i < count; i++)
        {
            int at = (int)(_read++ % RingFrames) * Slot;
            status |= (_ring[at] << 16) | (_ring[at + 1] << 8) | _ring[at + 2];
            Array.Copy(_ring, at + StatusBytes, samples, i * _sampleBytes, _sampleBytes);
        }

        run.LostCount = lost;
        run.Count = count;
        run.DetachedChannels = ((status >> 12) | (status >> 4)) & 0xFF;
        run.EndMicroseconds = _readyMicroseconds[(_read - 1) % RingFrames];
    }

    public void SetBiasSources(int channels)
    {
        Action<long>? interrupt = clock.Interrupt;
        clock.Advance(Math.Min(chip.NextFrameAt - clock.Nanoseconds, VirtualClock.Second));
        clock.Interrupt = null;
        converter.SetBiasSources(channels);
        clock.Interrupt = interrupt;
    }

    public void Halt()
    {
        clock.Interrupt = null;
        converter.Stop();
    }

    private void Acquire(long untilNanoseconds)
    {
        while (chip.NextFrameAt <= untilNanoseconds)
        {
            int slot = (int)(_written++ % RingFrames);
            _readyMicroseconds[slot] = chip.NextFrameAt / VirtualClock.Microsecond;
            clock.Advance(Math.Max(0, chip.NextFrameAt - clock.Nanoseconds));
            chip.Transfer(_zeros, _ring, slot * Slot, _frameLength);
        }
    }
}
