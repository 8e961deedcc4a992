using System;
using EdgeApnea.Drivers;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>
/// Reads the converter from managed code, a frame a call. The chip keeps only its latest frame and does not number
/// them, so frames are lost whenever the caller is more than 4 ms late, and only the clock tells how many.
/// </summary>
public sealed class PolledFrameSource(Ads1299 converter, IClock clock) : IFrameSource
{
    private const int StatusBytes = 3;
    private const int Period = FrameRun.FrameMicroseconds;

    /// <summary>The period of a converter that is 3 % slow.</summary>
    private const int LongestPeriod = Period + Period * 3 / 100;

    /// <summary>Lets a short loss be counted in full when the converter runs fast.</summary>
    private const int EarlyMicroseconds = Period / 8;

    private readonly byte[] _frame = new byte[Ads1299.MaxFrameLength];
    private readonly Ads1299Decoder _decoder = new(Ads1299.MaxFrameLength);
    private int _sampleBytes;
    private long _readyMicroseconds;

    public bool IsBuffered => false;

    public void Start(int channelCount)
    {
        _sampleBytes = channelCount * RawSecond.BytesPerSample;
        converter.Start();
        _readyMicroseconds = clock.Microseconds - Period;
    }

    public void Read(FrameRun run)
    {
        converter.ReadFrame(_frame, 0);
        int elapsed = CountElapsedFrames(clock.Microseconds);
        bool intact = _decoder.IsIntact(_frame, 1);

        Array.Copy(_frame, StatusBytes, run.Samples, 0, _sampleBytes);
        run.Count = intact ? 1 : 0;
        run.LostCount = elapsed - run.Count;
        run.DetachedChannels = intact ? _decoder.DetachedChannels(_frame, 1) : 0;
        run.EndMicroseconds = _readyMicroseconds;
    }

    public void SetBiasSources(int channels) => converter.SetBiasSources(channels);

    public void Halt() => converter.Stop();

    /// <summary>
    /// A frame is read some time after it is ready, never before. So the estimate of when it was ready moves on as
    /// slowly as the chip could run, and each prompt read pulls it back. A late read then leaves no error behind.
    /// </summary>
    private int CountElapsedFrames(long now)
    {
        int frames = (int)((now - _readyMicroseconds + EarlyMicroseconds) / Period);
        long ready = _readyMicroseconds + (frames > 1 ? (long)frames * Period : LongestPeriod);
        _readyMicroseconds = ready < now ? ready : now;
        return frames > 1 ? frames : 1;
    }
}
