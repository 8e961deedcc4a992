using EdgeApnea.Analysis;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Documents.Pdf;

/// <summary>The report of a home test: the study, its result and chart, the figures, and the review.</summary>
internal static class PhysicianPages
{
    public const string Title = "Home sleep apnea screening report";

    public static IEnumerable<Block> Of(NightDocument document, Typesetter type)
    {
        NightFindings night = document.Findings;
        Block[] review = [.. Review.Of(document, type)];
        Block[] chart = [.. type.Section("The night", PrintedChart.Of(night, NightLanes.Of, type))];
        bool signed = document.SignOff is not null;
        return
        [
            .. type.Opening(
                document, Title, Study(document).SelectMany(row => type.Field(row.Label, row.Value, row.Style))),

            // The verdict's first sentence only restates the index, or why there is none.
            .. type.Result(
                document,
                document.Verdict.Meaning.Skip(1),
                night.Corrected is null ? null : "follow the figures",
                night.Notices.Count),
            .. signed ? review : chart,
            .. type.Warnings(Notice.TextsOf(night.Notices)),
            .. type.Context(document.Context),
            .. signed ? chart : [],
            .. type.Section("Figures", [FigureTables.Of(night, type)]),
            .. type.Section("Corrections", CorrectionTable.Of(night, type)),
            .. signed ? [] : review,
            .. type.Section("Scoring rules and limits", [type.SmallPrint(Methods.Rules(night), night.Credits)]),
            .. type.Section("Apneas and hypopneas", EventTable.Of(night, type)),
        ];
    }

    private static (string Label, string? Value, TextStyle? Style)[] Study(NightDocument document)
    {
        NightFindings night = document.Findings;
        return
        [
            ("Recording", night.Recording.Name, null),
            ("Recorded", Period(night, AnalysedTime.Between(0, night.DurationSeconds)), null),
            ("Note", document.Note, Look.Strong),
            ("Treatment", document.TreatmentInWords, night.IsOnTreatment ? Look.Strong : null),
            ("Analysed", night.IsPartlyAnalysed ? Period(night, night.Analysed) : null, Look.Strong),
            ("Device", Methods.Device(night.Recording.Origin), null),
            ("Sensors used", Methods.Sensors(night), null),
            ("Scored from", night.Apnea?.Breathing?.SourcesInWords().Capitalised(), null),
            ("Technical adequacy", Methods.Adequacy(night), null),
        ];
    }

    private static string Period(NightFindings night, AnalysedTime time)
    {
        (int from, int to) = (time.LightsOffSecond, time.LightsOnSecond);
        string when = night.Recording.Start is DateTime start
            ? $"{start.AddSeconds(from).InWords()} to {start.AddSeconds(to).InWords()}"
            : to - from == night.DurationSeconds ? "Start time unknown"
            : $"{night.Clock.At(from)} to {night.Clock.At(to)} into the recording";
        return $"{when} · {NightClock.Length(time.Seconds)}{(time.Seconds < to - from ? " of it" : "")}";
    }
}
