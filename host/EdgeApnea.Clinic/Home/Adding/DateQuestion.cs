using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Whether 03/04 is in March or in April. A guess could put the night in the wrong month.</summary>
internal sealed record DateQuestion(ReadOptions Reading, string File, DateOnly DayFirst, DateOnly MonthFirst)
    : Question(Reading)
{
    private static readonly string[] TableEndings = [".csv", ".txt", ".tsv"];

    public override string Topic => "dates";

    /// <summary>Null where the file's dates leave no doubt, or it cannot be read at all.</summary>
    public static DateQuestion? Of(string path, ReadOptions reading) =>
        reading.DateOrder is null
        && TableEndings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && Open(path, reading)?.Notices.Any(notice => notice.Code == "date-order-assumed") == true
        && (FirstDay(path, reading, DateOrder.DayFirst), FirstDay(path, reading, DateOrder.MonthFirst))
            is ({ } dayFirst, { } monthFirst)
            ? new(reading, Path.GetFileName(path), dayFirst, monthFirst)
            : null;

    public override Html Ask(string action, string files) => $"""
        <h2>Which comes first in your dates, the day or the month?</h2>
        <p>On which day does <bdi>{File}</bdi> begin?</p>
        <div class="row">
        {Answer(action, "dmy", $"{DayFirst.InWords()} (day first)")}
        {Answer(action, "mdy", $"{MonthFirst.InWords()} (month first)")}
        </div>
        <p class="soft">Waiting for your answer: {files}.</p>
        """;

    public override ReadOptions With(ReadOptions answer) => Reading with { DateOrder = answer.DateOrder };

    private static Html Answer(string action, string order, string words) => Controls.Form(action, $"""
        <input type="hidden" name="{InputSetting.DateOrder.Key}" value="{order}"><button>{words}</button>
        """, "row");

    private static DateOnly? FirstDay(string path, ReadOptions reading, DateOrder order) =>
        Open(path, reading with { DateOrder = order })?.Start is { } start ? DateOnly.FromDateTime(start) : null;

    private static SignalFile? Open(string path, ReadOptions reading)
    {
        try
        {
            return SignalFile.Open(path, reading);
        }
        catch (IOException)
        {
            return null;
        }
    }
}
