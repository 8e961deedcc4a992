using System.Globalization;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Recordings;
using nietras.SeparatedValues;

namespace EdgeApnea.Lab.Cohorts;

/// <summary>A researcher's recordings, and beside them labels.csv with a row for each scored stretch.</summary>
internal static class CohortFolder
{
    private static readonly string[] Required = ["recording", "person", "start_s"];

    public static Cohort Read(string folder)
    {
        string path = Path.Join(folder, "labels.csv");
        Row[] rows = File.Exists(path) ? Rows(path) : throw new LabException($"{path} is absent. See docs/methods.md.");
        return new Cohort(
            Path.GetFileName(Path.TrimEndingDirectorySeparator(folder)),
            [.. rows.GroupBy(row => Path.GetFullPath(row.Text("recording"), folder)).Select(MemberOf)]);
    }

    private static Row[] Rows(string path)
    {
        string text = NumberTable.ReadText(path);
        char separator = ",;\t".MaxBy(mark => text.TakeWhile(letter => letter != '\n').Count(mark.Equals));
        using SepReader csv = new Sep(separator)
            .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
            .FromText(text);
        (int Line, string[] Cells)[] lines =
        [
            .. csv.Enumerate(row => (row.LineNumberFrom, Cells: row[..].ToStringsArray()))
                .Where(line => !line.Cells.All(string.IsNullOrWhiteSpace)),
        ];
        string[] heading = [.. lines.Take(1).SelectMany(line => line.Cells).Select(Row.Tidy)];
        if (Required.FirstOrDefault(column => !heading.Contains(column)) is { } missing)
        {
            throw new LabException($"{path}: the first row lacks \"{missing}\". docs/methods.md lists the columns.");
        }

        return lines.Length > 1
            ? [.. lines.Skip(1).Select(line => new Row(path, line.Line, heading, line.Cells))]
            : throw new LabException($"{path}: there is no row under the heading.");
    }

    private static Member MemberOf(IGrouping<string, Row> rows)
    {
        Row first = rows.First();
        if (!File.Exists(rows.Key))
        {
            throw first.Problem($"names {rows.Key}, which is absent.");
        }

        var starts = new HashSet<double>();
        return new Member(rows.Key, first.Person, first["group"], [.. rows.Select(row =>
            row.Person != first.Person || row["group"] != first["group"]
                ? throw row.Problem($"gives its recording another person or group than line {first.Line} does.")
            : starts.Add(row.Start) ? new Scored(row.Start, row.Breathing, row.Stage)
            : throw row.Problem("scores a stretch for the second time. Keep one row."))]);
    }

    private sealed record Row(string File, int Line, string[] Heading, string[] Cells)
    {
        /// <summary>In lower case, so that a slip of the shift key cannot put one person on both sides.</summary>
        public string Person => Tidy(Text("person"));

        public double Start =>
            double.TryParse(this["start_s"], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double s)
            && double.IsFinite(s)
                ? s
                : throw Problem($"has \"{this["start_s"]}\" under start_s. Give seconds, with a point if any.");

        public Breathing? Breathing => Word<Breathing>("event", this["event"]);

        public SleepStage? Stage =>
            Word<SleepStage>("stage", this["stage"] switch { "w" => "wake", "r" => "rem", var other => other });

        public string this[string column] => Tidy(Cell(column));

        public static string Tidy(string cell) => cell.Trim().ToLowerInvariant();

        public string Text(string column) =>
            Cell(column) is { Length: > 0 } text ? text : throw Problem($"has nothing under {column}.");

        public LabException Problem(string what) => new($"{File}: line {Line} {what}");

        private string Cell(string column) => Cells.ElementAtOrDefault(Array.IndexOf(Heading, column))?.Trim() ?? "";

        private T? Word<T>(string column, string word)
            where T : struct, Enum
        {
            string[] known = [.. Enum.GetNames<T>().Select(Tidy)];
            return word.Length == 0 ? null
                : known.Contains(word) ? Enum.Parse<T>(word, ignoreCase: true)
                : throw Problem($"has \"{word}\" under {column}. Give {string.Join(", ", known)}, or nothing.");
        }
    }
}
