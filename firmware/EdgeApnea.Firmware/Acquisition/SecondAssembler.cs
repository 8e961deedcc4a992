using System;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>Cuts runs of frames into seconds, holding the last sample in place of those that were lost.</summary>
internal sealed class SecondAssembler
{
    private readonly int _frameBytes;
    private int _usedOfRun;
    private long _originMicroseconds;

    public SecondAssembler(int channelCount)
    {
        Second.ChannelCount = channelCount;
        _frameBytes = channelCount * RawSecond.BytesPerSample;
    }

    public RawSecond Second { get; } = new();

    public int FrameCount { get; private set; }

    public int LostFrames { get; private set; }

    /// <summary>
    /// True when the run completes <see cref="Second"/>. The caller then uses it, calls <see cref="BeginNext"/>,
    /// and adds the same run again, until that gives false.
    /// </summary>
    public bool Add(FrameRun run)
    {
        int runFrames = run.LostCount + run.Count;
        if (FrameCount == 0 && Second.Number == 0)
        {
            _originMicroseconds = run.EndMicroseconds - (long)runFrames * FrameRun.FrameMicroseconds;
        }

        for (; _usedOfRun < run.LostCount && FrameCount < RawSecond.Frames; _usedOfRun++)
        {
            RepeatLastFrame();
        }

        if (_usedOfRun < runFrames && FrameCount < RawSecond.Frames)
        {
            CopyFrames(run, _usedOfRun - run.LostCount);
        }

        if (FrameCount < RawSecond.Frames)
        {
            _usedOfRun = 0;
            return false;
        }

        long end = run.EndMicroseconds - (long)(runFrames - _usedOfRun) * FrameRun.FrameMicroseconds;
        Second.EndMilliseconds = (int)((end - _originMicroseconds + 500) / 1_000);
        return true;
    }

    public void BeginNext()
    {
        Second.Number++;
        Second.StartMilliseconds = Second.EndMilliseconds;
        Second.DetachedChannels = 0;
        Second.Light.Count = 0;
        Second.Light.LostSamples = 0;
        Second.ClearLosses();
        FrameCount = 0;
        LostFrames = 0;
    }

    private void RepeatLastFrame()
    {
        // At the start of a second, the buffer still ends with the last frame of the one before.
        int last = (FrameCount + RawSecond.Frames - 1) % RawSecond.Frames;
        Array.Copy(Second.Samples, last * _frameBytes, Second.Samples, FrameCount * _frameBytes, _frameBytes);
        Second.MarkLost(FrameCount++);
        LostFrames++;
    }

    private void CopyFrames(FrameRun run, int first)
    {
        int room = RawSecond.Frames - FrameCount;
        int count = run.Count - first < room ? run.Count - first : room;
        Array.Copy(run.Samples, first * _frameBytes, Second.Samples, FrameCount * _frameBytes, count * _frameBytes);
        Second.DetachedChannels |= run.DetachedChannels;
        FrameCount += count;
        _usedOfRun += count;
    }
}
