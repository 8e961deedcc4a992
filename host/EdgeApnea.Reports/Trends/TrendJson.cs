using System.Buffers;
using System.Globalization;
using System.Text.Json;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Json;

namespace EdgeApnea.Reports.Trends;

/// <summary>trend.json, which users' scripts read: fields may be added, but none changed.</summary>
public static class TrendJson
{
    /// <summary>It stays as it is while fields are only added.</summary>
    public const int SchemaVersion = 1;

    /// <summary>UTF-8. The same study always gives the same bytes.</summary>
    public static byte[] Render(Trend trend)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("schemaVersion", SchemaVersion);
            NightJson.Software(json);
            json.WriteString("origin", trend.Origin.JsonName());
            Figures(json, trend.Finding);
            json.WriteString("headline", TrendVerdict.Of(trend).Headline);
            json.Array("warnings", TrendCaveats.Warnings(trend), json.WriteStringValue);
            json.Object("shift", trend.Shift, Shift);
            json.Objects("groups", trend.Groups, (_, group) => Group(json, group, trend));
            json.Objects("nights", trend.Counted, (_, night) => CountedNight(json, night, trend));
            json.Objects("leftOut", trend.LeftOut, LeftOutNight);
            json.Objects("unusedFiles", trend.UnusedFiles, File);
            json.WriteEndObject();
        }

        return [.. bytes.WrittenSpan, (byte)'\n'];
    }

    private static void Figures(Utf8JsonWriter json, NightGroup? group)
    {
        json.Number("ahi", group?.Ahi.Ahi);
        json.Number("ahiLow", group?.Ahi.Low);
        json.Number("ahiHigh", group?.Ahi.High);
        json.WriteString("severity", (group?.Severity ?? Severity.Inconclusive).JsonName());
        json.WriteBoolean("onTreatment", group is { IsOnTreatment: true });
        json.Number("longRunLow", group?.LongRunAhi.Low);
        json.Number("longRunHigh", group?.LongRunAhi.High);
        Counts(json, group?.Count, group?.Count4, group?.Oxygen);
        json.Object("nightsByClass", group, (_, nights) =>
        {
            for (Severity severity = Severity.Normal; severity <= Severity.Severe; severity++)
            {
                json.WriteNumber(severity.JsonName(), nights.NightsIn(severity));
            }
        });
    }

    private static void Counts(Utf8JsonWriter json, EventCount? count, EventCount? count4, OxygenTotals? oxygen)
    {
        json.Number("events", count?.Events);
        json.Number("basisSeconds", count?.Seconds, decimals: 0);
        json.Number("ahi4", count4?.PerHour);
        json.Object("oximetry", oxygen, Oximetry);
    }

    private static void Oximetry(Utf8JsonWriter json, OxygenTotals oxygen)
    {
        json.Number("mean", oxygen.MeanPercent);
        json.Number("minimum", oxygen.MinimumPercent);
        json.Number("t90Percent", oxygen.T90Percent);
        json.Number("odi3", oxygen.Falls3.PerHour);
        json.Number("odi4", oxygen.Falls4.PerHour);
        json.Number("validSeconds", oxygen.ValidSeconds);
    }

    private static void Shift(Utf8JsonWriter json, Shift shift)
    {
        Start(json, shift.From);
        json.Number("ahiBefore", shift.Before.PerHour);
        json.Number("ahiAfter", shift.After.PerHour);
    }

    private static void Group(Utf8JsonWriter json, NightGroup group, Trend trend)
    {
        json.WriteString("label", group.Label?.Text);
        Figures(json, group);
        json.WriteString(
            "difference", trend.Comparisons.FirstOrDefault(each => each.Group == group)?.Difference.JsonName());
    }

    private static void CountedNight(Utf8JsonWriter json, TrendNight night, Trend trend)
    {
        Night(json, night);
        json.Number("ahi", night.Count!.PerHour);
        json.WriteString("severity", night.Severity.JsonName());
        json.WriteBoolean("inFinding", trend.Finding?.IsOnTreatment == night.IsOnTreatment);
        json.WriteString("basis", night.Basis.JsonName());
        Counts(json, night.Count, night.Count4, night.Oxygen);
    }

    private static void LeftOutNight(Utf8JsonWriter json, TrendNight night)
    {
        Night(json, night);
        json.WriteString("reason", night.LeftOutBecause);
    }

    private static void Night(Utf8JsonWriter json, TrendNight night)
    {
        json.WriteString("name", night.Name);
        Start(json, night);
        json.WriteString("label", night.Label?.Text);
        json.WriteBoolean("onTreatment", night.IsOnTreatment);
        json.Array(
            "marks",
            Enum.GetValues<NightMarks>().Where(mark => (night.Marks & mark) != 0),
            mark => json.WriteStringValue(mark.JsonName()));
        json.Array("warnings", night.Warnings, json.WriteStringValue);
    }

    private static void Start(Utf8JsonWriter json, TrendNight night) =>
        json.WriteString("start", night.Start?.ToString("s", CultureInfo.InvariantCulture));

    private static void File(Utf8JsonWriter json, UnusedFile file)
    {
        json.WriteString("name", file.Name);
        json.WriteString("reason", file.Reason);
        json.WriteBoolean("unreadable", file.IsUnreadable);
    }
}
