namespace EdgeApnea.Recordings;

/// <summary>The header of an EDF or BDF file, checked as far as is needed to find every sample.</summary>
internal sealed class EdfHeader
{
    /// <summary>The size of the fixed part, and of the part for each signal.</summary>
    private const int BlockBytes = 256;

    private const int MostAnnotationSignals = 64;
    private const int LargestRecordBytes = 1 << 30;

    // Where the fields for the signals begin, in bytes for each signal.
    private const int DigitalMinimumAt = 120;
    private const int DigitalMaximumAt = 128;
    private const int SamplesAt = 216;

    private readonly string _path;
    private readonly byte[] _bytes;
    private readonly long _fileLength;
    private readonly int _signalCount;
    private readonly char? _thousandsMark;

    /// <exception cref="RecordingException">The header is foreign, cut off, damaged or past the limits.</exception>
    public EdfHeader(string path, FileBytes file)
    {
        (_path, _fileLength) = (path, FileBytes.Length(path));
        _bytes = file.ReadUpTo(0, BlockBytes).ToArray();
        SampleBytes = _bytes is [0xFF, (byte)'B', ..] ? 3 : 2;
        if (SampleBytes == 2 && Text(0, Math.Min(8, _bytes.Length)) is var version && HeaderText.Number(version) != 0)
        {
            throw new RecordingException(
                path, $"this is not EDF or BDF: it starts with {HeaderText.Quote(version)}. Export it as EDF.");
        }

        RequireBytes(BlockBytes);
        _signalCount = (int)Integer("number of signals", Text(252, 4), 1, 9999);
        if (_signalCount > Plausible.Channels + MostAnnotationSignals)
        {
            RequireAtMost(Plausible.Channels, _signalCount, "channels");
        }

        _bytes = file.ReadUpTo(0, BlockBytes * (_signalCount + 1)).ToArray();
        RequireBytes(BlockBytes * (_signalCount + 1));
        _thousandsMark = MarksThousands(',') ? ',' : MarksThousands('.') ? '.' : null;
        Signals = ReadSignals();
        AnnotationSignals = [.. Signals.Where(signal => signal.HoldsAnnotations)];
        RequireAtMost(Plausible.Channels, Signals.Count - AnnotationSignals.Count, "channels");
        RequireAtMost(MostAnnotationSignals, AnnotationSignals.Count, "annotation channels");
        RecordBytes = Signals[^1].Offset + Signals[^1].SamplesPerRecord * SampleBytes;
        if (RecordBytes == 0)
        {
            throw Damaged("number of samples in a record", "0");
        }

        RecordSeconds = ReadRecordSeconds();
        Length = FindFirstRecord();
    }

    /// <summary>Where the first record begins.</summary>
    public int Length { get; }

    /// <summary>As written, since it is often wrong.</summary>
    public string DeclaredLength => Ungrouped(Text(184, 8));

    /// <summary>2 in EDF and 3 in BDF.</summary>
    public int SampleBytes { get; }

    public IReadOnlyList<EdfSignal> Signals { get; }

    public IReadOnlyList<EdfSignal> AnnotationSignals { get; }

    public int RecordBytes { get; }

    /// <summary>0 only where the file has annotations.</summary>
    public double RecordSeconds { get; }

    /// <summary>As written, since it is often -1 or wrong.</summary>
    public string RecordCount => Ungrouped(Text(236, 8));

    public bool IsDiscontinuous => Variant == "+D";

    public string Format => (SampleBytes == 3 ? "BDF" : "EDF") + Variant;

    public string Recording => Text(88, 80);

    private string Variant =>
        Text(192, 44).ToUpperInvariant() is [_, 'D', 'F', '+', ('C' or 'D') and var kind, ..] ? $"+{kind}" : "";

    /// <summary>The whole second in which the recording starts. EDF+ repeats the date with its century.</summary>
    public DateTime? Start(List<string> warnings)
    {
        const int EarliestYear = 1985;
        (string date, string time) = (Text(168, 8), Text(176, 8));
        if (Recording.ToUpperInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries)
                is not ["STARTDATE" or "STARTDATE:", var fullDate, ..]
            || HeaderClock.Date(fullDate, EarliestYear) is not { } full)
        {
            return HeaderClock.Start(date, time, EarliestYear, warnings);
        }

        // The same numbers in another order are the same date, and 1 January 1985 stands for none.
        static IEnumerable<int> Numbers(DateOnly day) => new[] { day.Day, day.Month, day.Year % 100 }.Order();

        if (HeaderClock.Date(date, EarliestYear) is { } brief and not (EarliestYear, 1, 1)
            && brief != full
            && !Numbers(brief).SequenceEqual(Numbers(full)))
        {
            warnings.Add(
                $"The header gives two dates, {HeaderText.Quote(date)} and {HeaderText.Quote(fullDate)}. "
                + "The second was used.");
        }

        return HeaderClock.Start(fullDate, time, EarliestYear, warnings);
    }

    /// <summary>
    /// Whether this writer puts the mark between thousands. "32,767" can be nothing else where a whole number belongs.
    /// "1,000" can, so the file's length decides.
    /// </summary>
    private bool MarksThousands(char mark)
    {
        string[] counts = [Text(236, 8), .. Fields(SamplesAt)];
        string[] grouped = [.. counts
            .Concat([Text(184, 8), .. Fields(DigitalMinimumAt), .. Fields(DigitalMaximumAt)])
            .Where(text => HeaderText.Ungrouped(text, mark) != text)];
        double Value(string text) => HeaderText.Number(HeaderText.Ungrouped(text, mark)) ?? 0;

        return grouped.Any(text => HeaderText.Integer(text) is null)
            || (grouped.Intersect(counts).Any()
                && Value(counts[0]) * counts[1..].Sum(Value) * SampleBytes == _fileLength - _bytes.Length);
    }

    private EdfSignal[] ReadSignals()
    {
        var signals = new EdfSignal[_signalCount];
        int offset = 0;
        for (int i = 0; i < signals.Length; i++)
        {
            string Number(int position) => Ungrouped(Field(i, position, 8));

            string label = Field(i, 0, 16);
            int samples = (int)Integer(
                $"number of samples in a record of {HeaderText.Quote(label)}",
                Number(SamplesAt),
                0,
                (LargestRecordBytes - offset) / SampleBytes);
            signals[i] = new EdfSignal(
                label,
                Field(i, 96, 8),
                Number(104),
                Number(112),
                Number(DigitalMinimumAt),
                Number(DigitalMaximumAt),
                samples,
                offset)
            {
                Transducer = Field(i, 16, 80),
                Prefiltering = Field(i, 136, 80),
            };
            offset += samples * SampleBytes;
        }

        return signals;
    }

    private double ReadRecordSeconds()
    {
        string text = Text(244, 8);
        return HeaderText.Number(text) switch
        {
            0 when AnnotationSignals.Count > 0 => 0,
            >= 1 / Plausible.HighestRateHz and <= Plausible.Seconds and double seconds => seconds,
            _ => throw Damaged("duration of a record", text),
        };
    }

    /// <summary>
    /// The number of signals fixes the header's length. A greater one is believed only where the file's length bears
    /// it out, which shows that the writer padded the header.
    /// </summary>
    private int FindFirstRecord()
    {
        long? count = HeaderText.Integer(RecordCount);
        bool Fits(long start) =>
            Math.DivRem(_fileLength - start, RecordBytes) is ( > 0 and long records, 0)
            && (count is not > 0 || records == count);

        return HeaderText.Integer(DeclaredLength) is < int.MaxValue and long declared
            && declared > _bytes.Length && Fits(declared) && !Fits(_bytes.Length)
                ? (int)declared
                : _bytes.Length;
    }

    private void RequireBytes(int count)
    {
        if (_bytes.Length < count)
        {
            throw new RecordingException(
                _path,
                $"the file is cut off inside its header, at byte {_bytes.Length} of {count}. Copy or export it again.");
        }
    }

    private void RequireAtMost(int limit, int count, string things) =>
        Plausible.RequireAtMost(_path, limit, count, things, Plausible.ExportFewerChannels);

    private long Integer(string field, string text, long lowest, long highest) =>
        HeaderText.Integer(text) is { } value && value >= lowest && value <= highest
            ? value
            : throw Damaged(field, text);

    private RecordingException Damaged(string field, string text) =>
        new(_path, $"the header gives {HeaderText.Quote(text)} as the {field}, which cannot be. Export it again.");

    private string Ungrouped(string text) => _thousandsMark is { } mark ? HeaderText.Ungrouped(text, mark) : text;

    private IEnumerable<string> Fields(int position) =>
        Enumerable.Range(0, _signalCount).Select(signal => Field(signal, position, 8));

    // Each field is given for all signals before the next field begins.
    private string Field(int signal, int position, int width) =>
        Text(BlockBytes + position * _signalCount + signal * width, width);

    // Some writers end a field with a zero byte, and leave rubbish after it.
    private string Text(int offset, int width)
    {
        ReadOnlySpan<byte> field = _bytes.AsSpan(offset, width).TrimStart((byte)0);
        return HeaderText.Decode(field.IndexOf((byte)0) is >= 0 and int end ? field[..end] : field).Trim();
    }
}
