using System.Text;
using EdgeApnea.Formats.Files;
using EdgeApnea.Formats.Times;

namespace EdgeApnea.Formats.Csv;

/// <summary>
/// A table of any length whose rows give their date and time, seen a minute at a time. Some of its lines under its
/// header are a table of the same kind, so a night can be cut out of it with nothing changed.
/// </summary>
internal sealed class DatedLines
{
    private readonly string _path;
    private readonly int _headerLine;

    private DatedLines(string path, int headerLine, List<Minute> minutes) =>
        (_path, _headerLine, Minutes) = (path, headerLine, minutes);

    /// <summary>In the file's order unless that runs backwards.</summary>
    public IReadOnlyList<Minute> Minutes { get; }

    /// <summary>Null for any other file.</summary>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static DatedLines? Of(string path, ReadOptions options)
    {
        using var input = new InputFile(path) { MayHoldManyNights = true };
        var source = new CsvSource(input, options);
        if (input.Signature != FileKind.Unknown
            || new LayoutSearch(source).Find() is not { IsTimed: true, Dialect: not Dialect.Masimo } layout
            || FirstRows(source, layout) is not ([_, ..] rows, var lastLines))
        {
            return null;
        }

        double origin = new DateChoice(source, layout, rows).AddDays();
        List<Minute> minutes =
            [.. rows.Zip(lastLines, (row, last) => new Minute(origin + row.Seconds, row.Line, last, row.Value.Exists))];
        if (rows.CountSteps(-1) > rows.CountSteps(1))
        {
            minutes.Reverse();
        }

        return new(path, layout.HeaderLine, minutes);
    }

    /// <summary>Writes the header and some lines to each of several new files, in one pass.</summary>
    /// <param name="parts">No two share a line.</param>
    public void CopyTo(IEnumerable<(string Path, int FirstLine, int LastLine)> parts)
    {
        using var input = new InputFile(_path) { MayHoldManyNights = true };
        using StreamReader text = CsvText.Open(input);
        string?[] header = [.. Enumerable.Range(0, _headerLine).Select(_ => text.ReadLine())];
        int next = _headerLine + 1;
        foreach ((string path, int first, int last) in parts.OrderBy(part => part.FirstLine))
        {
            using var copy = new StreamWriter(path, append: false, Encoding.UTF8) { NewLine = "\n" };
            Array.ForEach(header, copy.WriteLine);
            for (; next <= last && text.ReadLine() is { } line; next++)
            {
                if (next >= first)
                {
                    copy.WriteLine(line);
                }
            }
        }
    }

    /// <summary>Each minute's first row and its last line. Where readings begin or end, so does a minute.</summary>
    private static (List<CsvRow> Rows, List<int> LastLines) FirstRows(CsvSource source, CsvLayout layout)
    {
        using StreamReader text = CsvText.Open(source.Input);
        var cells = new CsvSplitter(source.Path, text, layout.Separator);
        var times = new TimeColumn(layout);
        (List<CsvRow> rows, List<int> lastLines) = ([], []);
        while (cells.MoveNext())
        {
            CellNumber value = Reading(CellNumber.Parse(cells[layout.Value]), layout.Signal);
            if (cells.Line <= layout.HeaderLine || times.Read(cells, value.Exists) is var time && !IsDated(time))
            {
                continue;
            }

            times.Keep(cells, time);
            CsvRow? before = rows.LastOrDefault();
            if (before?.Time.Date == time.Date
                && (int)(before.Time.Value / 60) == (int)(time.Value / 60)
                && before.Value.Exists == value.Exists)
            {
                lastLines[^1] = cells.Line;
                continue;
            }

            rows.Add(new CsvRow(cells.Line, time, value, double.NaN) { Seconds = SecondsOf(time, before) });
            lastLines.Add(cells.Line);
        }

        return (rows, lastLines);
    }

    private static CellNumber Reading(CellNumber value, SignalKind signal) =>
        value.Value > 0 && (signal == SignalKind.Beats || value.Value <= 100) ? value : CellNumber.None;

    private static bool IsDated(CellTime time) => time.Has(TimeParts.Date) && time.Has(TimeParts.Clock);

    /// <summary>Since the midnight that began its date. Some exports keep the evening's date all night.</summary>
    private static double SecondsOf(CellTime time, CsvRow? before) =>
        before?.Time.Date == time.Date && before.Seconds - time.Value is > 21 * 3600 and < 25 * 3600
            ? time.Value + TimeSpan.SecondsPerDay
            : time.Value;

    /// <param name="Seconds">By the clock, since the year 1.</param>
    internal readonly record struct Minute(double Seconds, int FirstLine, int LastLine, bool HasReading);
}
