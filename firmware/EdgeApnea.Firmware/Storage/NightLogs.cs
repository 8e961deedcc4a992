using System;
using System.IO;
using EdgeApnea.Protocol;
using EdgeApnea.Signal;

namespace EdgeApnea.Firmware;

/// <summary>
/// The two logs of the night being recorded. Each write to the card is one whole record. When the card is full, the
/// raw log ends and the summaries go on in the <see cref="CardReserve"/>.
/// </summary>
internal sealed class NightLogs : IDisposable
{
    /// <summary>The summary log repeats its header each hour, so that no one bad sector can cost the night.</summary>
    private const int EpochsBetweenHeaders = 3_600 / Sampling.EpochSeconds;

    private readonly RecordEncoder _encoder = new();
    private readonly CardReserve _reserve;
    private readonly byte[] _header;
    private readonly LogFile _summary;
    private readonly LogFile _raw;
    private bool _keepsRaw;
    private int _epochRawOffset;
    private int _milliseconds;

    public NightLogs(ICard card, int night, NightHeader header, bool keepsRaw)
    {
        _header = new byte[_encoder.Header(header)];
        Array.Copy(_encoder.Bytes, _header, _header.Length);
        _reserve = new CardReserve(card);
        _summary = new LogFile(card, NightFolder.NameOf(night, LogKind.Summary));
        _raw = new LogFile(card, NightFolder.NameOf(night, LogKind.Raw));
        _keepsRaw = keepsRaw;
        _epochRawOffset = card.LengthOf(NightFolder.NameOf(night, LogKind.Raw));
    }

    public void Begin()
    {
        AppendSummary(_header, _header.Length);
        AppendRaw(_header, _header.Length);
        MarkEpochStart();
    }

    public void Resume(Gap gap)
    {
        _milliseconds = gap.EndMilliseconds;
        AppendSummary(_encoder.Bytes, _encoder.Gap(gap));
        AppendRaw(_header, _header.Length);
        MarkEpochStart();
    }

    public void Add(RawSecond second)
    {
        _milliseconds = second.StartMilliseconds;
        if (_keepsRaw)
        {
            AppendRaw(_encoder.Bytes, _encoder.Second(second));
        }
    }

    /// <summary>Call it after the epoch's last second has been added, and before the next.</summary>
    public void Add(EpochSummary epoch)
    {
        AppendSummary(_encoder.Bytes, _encoder.Epoch(epoch, _epochRawOffset));
        MarkEpochStart();
        if ((epoch.Number + 1) % EpochsBetweenHeaders == 0)
        {
            AppendSummary(_header, _header.Length);
        }
    }

    public void End(StopReason reason)
    {
        AppendRaw(_encoder.Bytes, _encoder.End(reason));
        AppendSummary(_header, _header.Length);
        AppendSummary(_encoder.Bytes, _encoder.End(reason));
    }

    public void Dispose()
    {
        _summary.Dispose();
        _raw.Dispose();
    }

    private void MarkEpochStart() => _epochRawOffset = _raw.Length > _epochRawOffset ? _raw.Length : _epochRawOffset;

    private void AppendRaw(byte[] bytes, int count)
    {
        if (_keepsRaw && !TryAppend(_raw, bytes, count))
        {
            MarkEndOfRaw();
        }
    }

    private void AppendSummary(byte[] bytes, int count)
    {
        if (!TryAppend(_summary, bytes, count))
        {
            _summary.Append(bytes, count);
            MarkEndOfRaw();
        }
    }

    /// <summary>False when the card was full, and the reserve has been given up to make room.</summary>
    private bool TryAppend(LogFile log, byte[] bytes, int count)
    {
        try
        {
            log.Append(bytes, count);
            return true;
        }
        catch (IOException)
        {
            _keepsRaw = false;
            if (!_reserve.Release())
            {
                throw;
            }

            return false;
        }
    }

    private void MarkEndOfRaw()
    {
        var gap = new Gap(GapKind.RawOnly, GapCause.Card, _milliseconds, _milliseconds);
        _summary.Append(_encoder.Bytes, _encoder.Gap(gap));
    }
}
