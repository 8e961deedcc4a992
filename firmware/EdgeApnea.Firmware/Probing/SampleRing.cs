using System;
using EdgeApnea.Protocol;

namespace EdgeApnea.Firmware;

/// <summary>The latest samples of one chip, by number, so that a request for them can be repeated.</summary>
internal sealed class SampleRing(int channels, int capacity)
{
    private readonly int _sampleBytes = SampleRun.HeadBytes + channels * RawSecond.BytesPerSample;
    private readonly byte[] _bytes = new byte[capacity * (SampleRun.HeadBytes + channels * RawSecond.BytesPerSample)];

    private int _total;
    private int _firstTimed;
    private int _lastTimed;
    private long _firstMicroseconds;
    private long _lastMicroseconds;

    public void Add(byte[] values, int offset, int detachedChannels)
    {
        int at = _total++ % capacity * _sampleBytes;
        _bytes[at] = 0;
        _bytes[at + 1] = (byte)detachedChannels;
        Array.Copy(values, offset, _bytes, at + SampleRun.HeadBytes, _sampleBytes - SampleRun.HeadBytes);
    }

    public void AddLost(int count)
    {
        for (int i = 0; i < count; i++)
        {
            _bytes[_total++ % capacity * _sampleBytes] = 1;
        }
    }

    /// <summary>Says when the latest sample was taken.</summary>
    public void Time(long microseconds)
    {
        if (_firstTimed == 0)
        {
            _firstTimed = _total;
            _firstMicroseconds = microseconds;
        }

        _lastTimed = _total;
        _lastMicroseconds = microseconds;
    }

    public SampleRun Read(int first, int most)
    {
        first = first < _total - capacity ? _total - capacity : first > _total ? _total : first;
        int count = _total - first < most ? _total - first : most;
        byte[] bytes = new byte[count * _sampleBytes];
        for (int i = 0; i < count; i++)
        {
            Array.Copy(_bytes, (first + i) % capacity * _sampleBytes, bytes, i * _sampleBytes, _sampleBytes);
        }

        return new SampleRun
        {
            Channels = channels,
            Total = _total,
            First = first,
            Bytes = bytes,
            TimedSamples = _lastTimed - _firstTimed,
            TimedMicroseconds = _lastMicroseconds - _firstMicroseconds,
        };
    }
}
