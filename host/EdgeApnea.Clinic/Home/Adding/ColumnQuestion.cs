using System.Text.RegularExpressions;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>What the columns of a table hold, or how far apart its rows are, where the reader cannot tell.</summary>
/// <param name="Rows">The first few, as cells.</param>
/// <param name="AsksOxygen">False where only the times are in doubt.</param>
internal sealed partial record ColumnQuestion(ReadOptions Reading, string[][] Rows, bool AsksOxygen) : Question(Reading)
{
    private const int ShownRows = 5;
    private const int MostColumns = 20;
    private const int LongestCell = 30;

    private static readonly InputSetting Oxygen = InputSetting.Channel(SignalKind.Spo2);

    /// <summary>Tables that differ only in their numbers come from one program.</summary>
    public override string Topic => $"{AsksOxygen} {Digits().Replace(string.Join(',', Rows[0]), "0")}";

    private int Width => Rows.Max(row => row.Length);

    /// <summary>Null unless it is a table of numbers, and the reader asked for a setting that this gives.</summary>
    public static ColumnQuestion? Of(UnreadFile file, ReadOptions reading)
    {
        HashSet<string> asked = [];
        (file.Failure as RecordingException)?.Naming(setting => $"{asked.Add(setting.Key)}");
        bool asksOxygen = asked.Contains(Oxygen.Key);
        return (asksOxygen || asked.Overlaps([InputSetting.TimeColumn.Key, InputSetting.Interval.Key]))
            && FirstRows(file.Path) is { Length: ShownRows } rows
            && rows[^1].Any(cell => Digits().IsMatch(cell))
                ? new(reading, rows, asksOxygen)
                : null;
    }

    public override Html Ask(string action, string files) => $"""
        <h2>{(AsksOxygen ? "Which column is your blood oxygen?" : "When was each reading taken?")}</h2>
        <p>EdgeApnea cannot tell this for {files}. The first lines look like this:</p>
        <div class="sample" tabindex="0" role="group" aria-label="The first lines"><table>
        <thead><tr>{Html.Each(Enumerable.Range(1, Width), number => $"""<th scope="col">Column {number}</th>""")}</tr>
        </thead><tbody>{Html.Each(Rows, row => $"<tr>{Html.Each(row, cell => $"<td><bdi>{cell}</bdi></td>")}</tr>")}
        </tbody></table></div>
        {Controls.Form(action, $"""
            <div class="grid">
            {Html.If(AsksOxygen, $"""
                <label>Blood oxygen (SpO2) <select name="{Oxygen.Key}" required>
                <option value="">Choose</option>{Html.Each(Columns(), each => $"""
                    <option value="{each.Value}">{each.Text}</option>
                    """)}</select></label>
                {Column("Pulse", InputSetting.Channel(SignalKind.Pulse))}
                """)}
            {Column("Time of day", InputSetting.TimeColumn)}
            {Controls.Input("Or seconds a line", InputSetting.Interval.Key)}
            </div>
            <p class="soft">Blood oxygen is mostly 90 to 100, and never more. Where no column has the time, your
            oximeter’s manual says how often it stores a reading: usually every 1, 2 or 4 seconds.</p>
            <button class="primary">Read it that way</button>
            """)}
        """;

    public override ReadOptions With(ReadOptions answer) => answer with
    {
        Channels = AsksOxygen ? answer.Channels : Reading.Channels,
        DateOrder = Reading.DateOrder,
    };

    /// <summary>None for a file that is not text.</summary>
    private static string[][] FirstRows(string path)
    {
        char[] head = new char[4096];
        using var reader = new StreamReader(path);
        string text = new(head, 0, reader.ReadBlock(head));
        string[] lines = [.. text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(ShownRows)];
        if (lines is [] || text.Any(letter => char.IsControl(letter) && !char.IsWhiteSpace(letter)))
        {
            return [];
        }

        char mark = "\t;,| ".FirstOrDefault(lines[^1].Contains, ',');
        return Array.ConvertAll(lines, line => Cells(line, mark).Take(MostColumns)
            .Select(cell => cell.Length > LongestCell ? $"{cell[..LongestCell]}…" : cell).ToArray());
    }

    /// <summary>A mark within quotes parts no cells, and a run of spaces parts only two.</summary>
    private static string[] Cells(string line, char mark) =>
        string.Concat(line.Split('"').Select((part, i) => i % 2 == 0 ? part.Replace(mark, '\n') : part))
            .Split('\n', mark == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.TrimEntries);

    private IEnumerable<(string Value, string Text)> Columns() =>
        Enumerable.Range(1, Width).Select(number => ($"{number}", $"Column {number}"));

    private Html Column(string label, InputSetting setting) =>
        Controls.Choice(label, setting.Key, [("", "None, or not sure"), .. Columns()]);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
