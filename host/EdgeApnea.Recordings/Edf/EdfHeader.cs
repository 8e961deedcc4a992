namespace EdgeApnea.Recordings;

/// <summary>The header of an EDF or BDF file, checked as far as is needed to find every sample.</summary>
internal sealed class EdfHeader
{
    /// <summary>The size of the fixed part, and of the part for each signal.</summary>
    private const int BlockBytes = 256;

    private const int LargestRecordBytes = 1 << 30;

    private readonly string _path;
    private readonly byte[] _bytes;

    /// <exception cref="RecordingException">The header is foreign, cut off or damaged.</exception>
    public EdfHeader(string path, FileBytes file)
    {
        _path = path;
        _bytes = file.ReadUpTo(0, BlockBytes).ToArray();
        SampleBytes = _bytes is [0xFF, (byte)'B', ..] ? 3 : 2;
        if (SampleBytes == 2 && Text(0, Math.Min(8, _bytes.Length)) is var version && HeaderText.Number(version) != 0)
        {
            throw new RecordingException(
                path, $"this is not EDF or BDF: it starts with {HeaderText.Quote(version)}. Export it as EDF.");
        }

        RequireBytes(BlockBytes);
        int signalCount = (int)Integer("number of signals", Text(252, 4), 1, 9999);
        _bytes = file.ReadUpTo(0, BlockBytes * (signalCount + 1)).ToArray();
        RequireBytes(BlockBytes * (signalCount + 1));
        Signals = ReadSignals(signalCount);
        RecordBytes = Signals[^1].Offset + Signals[^1].SamplesPerRecord * SampleBytes;
        RecordSeconds = ReadRecordSeconds();
        if (RecordBytes == 0)
        {
            throw Damaged("number of samples in a record", "0");
        }
    }

    public int Length => _bytes.Length;

    /// <summary>2 in EDF and 3 in BDF.</summary>
    public int SampleBytes { get; }

    public IReadOnlyList<EdfSignal> Signals { get; }

    public int RecordBytes { get; }

    /// <summary>0 only where the file holds nothing but annotations.</summary>
    public double RecordSeconds { get; }

    /// <summary>As written, since it is often -1 or wrong.</summary>
    public string RecordCount => Text(236, 8);

    public bool IsDiscontinuous => Variant == "+D";

    public string Format => (SampleBytes == 3 ? "BDF" : "EDF") + Variant;

    public string Recording => Text(88, 80);

    public string Date => Text(168, 8);

    public string Time => Text(176, 8);

    /// <summary>The whole second in which the recording starts. EDF+ repeats the date with its century.</summary>
    public DateTime? Start
    {
        get
        {
            string[] words = Recording.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string fullDate = words is ["Startdate", var second, ..] ? second : "";
            DateOnly? date = HeaderText.Date(fullDate, 1985) ?? HeaderText.Date(Date, 1985);
            return date is { Year: < 9999 } day ? day.ToDateTime(TimeOnly.MinValue) + HeaderText.Time(Time) : null;
        }
    }

    private string Variant => Text(195, 2).ToUpperInvariant() is ("+C" or "+D") and var variant ? variant : "";

    private EdfSignal[] ReadSignals(int count)
    {
        var signals = new EdfSignal[count];
        int offset = 0;
        for (int i = 0; i < count; i++)
        {
            // Each field is given for all signals before the next field begins.
            string Field(int position, int width) => Text(BlockBytes + position * count + i * width, width);

            string label = Field(0, 16);
            int samples = (int)Integer(
                $"number of samples in a record of {HeaderText.Quote(label)}",
                Field(216, 8),
                0,
                (LargestRecordBytes - offset) / SampleBytes);
            signals[i] = new EdfSignal(
                label, Field(96, 8), Field(104, 8), Field(112, 8), Field(120, 8), Field(128, 8), samples, offset)
            {
                Transducer = Field(16, 80),
                Prefiltering = Field(136, 80),
            };
            offset += samples * SampleBytes;
        }

        return signals;
    }

    private double ReadRecordSeconds()
    {
        string text = Text(244, 8);
        double shortest = Signals.All(signal => signal.HoldsAnnotations) ? 0 : 1 / Plausible.HighestRateHz;
        return HeaderText.Number(text) is { } seconds && seconds >= shortest && seconds <= Plausible.Seconds
            ? seconds
            : throw Damaged("duration of a record", text);
    }

    private void RequireBytes(int count)
    {
        if (_bytes.Length < count)
        {
            throw new RecordingException(
                _path, $"the file is cut off inside its header, at byte {Length} of {count}. Copy or export it again.");
        }
    }

    private long Integer(string field, string text, long lowest, long highest) =>
        HeaderText.Integer(text) is { } value && value >= lowest && value <= highest
            ? value
            : throw Damaged(field, text);

    private RecordingException Damaged(string field, string text) =>
        new(_path, $"the header gives {HeaderText.Quote(text)} as the {field}, which cannot be. Export it again.");

    // Some writers end a field with a zero byte, and leave rubbish after it.
    private string Text(int offset, int width)
    {
        ReadOnlySpan<byte> field = _bytes.AsSpan(offset, width).TrimStart((byte)0);
        return HeaderText.Decode(field.IndexOf((byte)0) is >= 0 and int end ? field[..end] : field).Trim();
    }
}
