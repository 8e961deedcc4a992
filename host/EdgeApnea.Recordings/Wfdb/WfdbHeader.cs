using System.Text;

namespace EdgeApnea.Recordings;

/// <summary>A .hea file: a line for the record, then a line for each signal or for each segment.</summary>
internal sealed class WfdbHeader
{
    private const int LargestBytes = 1 << 22;
    private const double DefaultRateHz = 250;

    /// <exception cref="RecordingException">The file is of another kind, cut off or damaged.</exception>
    public WfdbHeader(string path)
    {
        Path = path;
        WfdbLine[] lines = ReadLines(path);
        if (lines is not [var record, ..] || HeaderText.Integer(record[1]) is null)
        {
            throw new RecordingException(
                path, "this is not a WFDB header: no line gives the record's name and its number of signals.");
        }

        long signalCount = record.Integer("number of signals", record[1], 0, 9999);
        RateHz = ReadRate(record);
        Frames = record.Integer("number of samples", record[3], 0, long.MaxValue, absent: 0);
        if (Frames / RateHz > Plausible.Seconds)
        {
            throw Plausible.TooLong(path, Frames / RateHz);
        }

        (Time, Date) = (record[4], record[5]);
        if (record[0].Split('/') is [_, var segments])
        {
            Segments = [.. Following(lines, record.Integer("number of segments", segments, 1, int.MaxValue), "segment")
                .Select(line => (line[0], line.Integer("number of samples", line[1], 0, 1L << 40)))];
        }
        else
        {
            Signals = [.. Following(lines, signalCount, "signal").Select(WfdbSignal.Parse)];
        }
    }

    public string Path { get; }

    /// <summary>Frames a second. A signal may have several samples in each frame.</summary>
    public double RateHz { get; }

    /// <summary>0 where the header leaves the length to the signal files.</summary>
    public long Frames { get; }

    public string Time { get; }

    public string Date { get; }

    public DateTime? Start => HeaderText.Date(Date, 1970) is { Year: < 9999 } day
        ? day.ToDateTime(TimeOnly.MinValue) + HeaderText.Time(Time)
        : null;

    public IReadOnlyList<WfdbSignal> Signals { get; } = [];

    /// <summary>Empty unless the record is made of other records. The name "~" is a gap.</summary>
    public IReadOnlyList<(string Name, long Frames)> Segments { get; } = [];

    /// <summary>A file of the record. Folders in the name are dropped, so a header reaches nothing elsewhere.</summary>
    public string Beside(string name) =>
        System.IO.Path.Join(System.IO.Path.GetDirectoryName(Path), name[(name.LastIndexOfAny(['/', '\\']) + 1)..]);

    private static WfdbLine[] ReadLines(string path)
    {
        using var file = new FileBytes(path);
        string text = file.ReadUpTo(0, (int)Math.Min(FileBytes.Length(path), LargestBytes)) switch
        {
            [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
            [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
            [0xEF, 0xBB, 0xBF, .. var rest] => HeaderText.Decode(rest),
            var bytes => HeaderText.Decode(bytes),
        };
        return [.. text.TrimEnd('\0', '\x1A').ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => new WfdbLine(path, index + 1, line))
            .Where(line => line[0] is not ("" or ['#', ..]))];
    }

    // A counter's rate and its base may follow, as in 250/0.03(94).
    private static double ReadRate(WfdbLine record) =>
        (record[2] == "" ? DefaultRateHz : HeaderText.Number(record[2].Split('/', '(')[0])) switch
        {
            >= Plausible.LowestRateHz and <= Plausible.HighestRateHz and double rateHz => rateHz,
            _ => throw record.Damaged("sampling frequency", record[2]),
        };

    private WfdbLine[] Following(WfdbLine[] lines, long count, string kind) =>
        count < lines.Length
            ? lines[1..((int)count + 1)]
            : throw new RecordingException(
                Path, $"the header is cut off: it has {lines.Length - 1} of its {count} {kind} lines. Copy it again.");
}
