using System;
using System.IO;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>The two logs of the night being recorded. Each write to the card is one whole record.</summary>
internal sealed class NightLogs : IDisposable
{
    /// <summary>The summary log repeats its header each hour, so that no one bad sector can cost the night.</summary>
    private const int EpochsBetweenHeaders = 3_600 / Sampling.EpochSeconds;

    private readonly RecordEncoder _encoder = new();
    private readonly byte[] _header;
    private readonly ICardFile _summary;
    private readonly ICardFile _raw;
    private int _rawBytes;
    private int _epochRawOffset;

    public NightLogs(ICard card, int night, NightHeader header)
    {
        _header = new byte[_encoder.Header(header)];
        Array.Copy(_encoder.Bytes, _header, _header.Length);
        _summary = card.OpenToAppend(NightFolder.NameOf(night, LogKind.Summary));
        try
        {
            _raw = card.OpenToAppend(NightFolder.NameOf(night, LogKind.Raw));
        }
        catch (IOException)
        {
            _summary.Dispose();
            throw;
        }
    }

    public void Begin()
    {
        _summary.Append(_header, _header.Length);
        _raw.Append(_header, _header.Length);
        _rawBytes = _header.Length;
        _epochRawOffset = _rawBytes;
    }

    public void Add(RawSecond second)
    {
        int count = _encoder.Second(second);
        _raw.Append(_encoder.Bytes, count);
        _rawBytes += count;
    }

    /// <summary>Call it after the epoch's last second has been added, and before the next.</summary>
    public void Add(EpochSummary epoch)
    {
        _summary.Append(_encoder.Bytes, _encoder.Epoch(epoch, _epochRawOffset));
        _epochRawOffset = _rawBytes;
        if ((epoch.Number + 1) % EpochsBetweenHeaders == 0)
        {
            _summary.Append(_header, _header.Length);
        }
    }

    public void End(StopReason reason)
    {
        _summary.Append(_header, _header.Length);
        int count = _encoder.End(reason);
        _summary.Append(_encoder.Bytes, count);
        _raw.Append(_encoder.Bytes, count);
    }

    public void Dispose()
    {
        try
        {
            _summary.Dispose();
        }
        finally
        {
            _raw.Dispose();
        }
    }
}
