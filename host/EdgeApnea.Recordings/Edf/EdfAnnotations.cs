namespace EdgeApnea.Recordings;

/// <summary>The time-stamped annotation lists of an EDF+ file, which also tell when each record begins.</summary>
internal sealed class EdfAnnotations
{
    private const byte EndOfList = 0;
    private const byte EndOfText = 20;
    private const byte BeforeDuration = 21;
    private const int ReadBytes = 1 << 16;

    private readonly List<Annotation> _entries = [];
    private readonly List<double> _recordOnsets = [];

    public EdfAnnotations(FileBytes file, EdfHeader header, long recordCount)
    {
        EdfSignal[] signals = [.. header.Signals.Where(signal => signal.HoldsAnnotations)];
        int recordsPerRead = Math.Max(1, ReadBytes / header.RecordBytes);
        foreach (EdfSignal signal in signals)
        {
            int width = signal.SamplesPerRecord * header.SampleBytes;
            for (long record = 0; record < recordCount; record += recordsPerRead)
            {
                int records = (int)Math.Min(recordsPerRead, recordCount - record);
                ReadOnlySpan<byte> bytes = file.Read(
                    header.Length + record * header.RecordBytes + signal.Offset,
                    (records - 1) * header.RecordBytes + width);
                for (int i = 0; i < records; i++)
                {
                    double onset = ReadLists(bytes.Slice(i * header.RecordBytes, width));
                    if (ReferenceEquals(signal, signals[0]) && (header.IsDiscontinuous || record + i == 0))
                    {
                        _recordOnsets.Add(onset);
                    }
                }
            }
        }
    }

    /// <summary>With onsets counted from the header's start time.</summary>
    public IReadOnlyList<Annotation> Entries => _entries;

    /// <summary>For each record of an EDF+D file, else for the first alone; NaN where a record does not say.</summary>
    public IReadOnlyList<double> RecordOnsets => _recordOnsets;

    public int UnreadableCount { get; private set; }

    /// <returns>The onset of the first list, which is the record's own if the list opens with an empty text.</returns>
    private double ReadLists(ReadOnlySpan<byte> bytes)
    {
        double? recordOnset = null;
        bytes = bytes.TrimEnd(EndOfList);
        foreach (Range range in bytes.Split(EndOfList))
        {
            if (!bytes[range].Trim((byte)' ').IsEmpty)
            {
                double onset = ReadList(bytes[range]);
                recordOnset ??= bytes[range].IndexOf([EndOfText, EndOfText]) > 0 ? onset : double.NaN;
            }
        }

        return recordOnset ?? double.NaN;
    }

    private double ReadList(ReadOnlySpan<byte> list)
    {
        int stampLength = Math.Max(0, list.IndexOf(EndOfText));
        string[] stamp = HeaderText.Decode(list[..stampLength]).Split((char)BeforeDuration);
        if (HeaderText.Number(stamp[0]) is not { } onset)
        {
            UnreadableCount++;
            return double.NaN;
        }

        double? duration = stamp.Length > 1 ? HeaderText.Number(stamp[1]) : null;
        ReadOnlySpan<byte> texts = list[stampLength..];
        foreach (Range range in texts.Split(EndOfText))
        {
            if (!texts[range].IsEmpty)
            {
                _entries.Add(new Annotation(onset, duration, HeaderText.Decode(texts[range])));
            }
        }

        return onset;
    }
}
