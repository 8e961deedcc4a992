using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Page;
using EdgeApnea.Reports.Trends;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>The headline, and the index with its interval over the four classes.</summary>
internal static class ResultPanel
{
    public const float InnerWidth = Look.Width - 2 * Padding;

    private const float Padding = 15;
    private const float ScaleWidth = 232;

    /// <param name="notes">Set last, and no wider than <see cref="InnerWidth"/>.</param>
    public static Block Of(ClinicalDocument document, Typesetter type, params IEnumerable<Block> notes)
    {
        Verdict verdict = document.Verdict;
        (SKColor accent, SKColor tint) = Look.Of(document.Reservation is null ? verdict.Tone : Tone.Undecided);
        Block content = Block.Stack(
        [
            document.Reservation is { } doubt ? type.Stated(doubt, Look.Body, InnerWidth) : Block.Space(0),
            .. type.Lines(verdict.Headline, Look.Heading with { Size = 13.5f }, InnerWidth),
            Index(document, accent, type),
            .. notes.Select(note => note.At(0, 3)),
        ]);
        float height = content.Height + 18;
        return Block.Layers(Block.Box(Look.Width, height, tint), Block.Box(4, height, accent), content.At(Padding, 9));
    }

    private static Block Index(ClinicalDocument document, SKColor accent, Typesetter type)
    {
        return document switch
        {
            TrendDocument { Trend.Finding: { } group } =>
                Estimate(group.Ahi, group.Hours(), group.IndexName(), group.IsOnTreatment),
            NightDocument { Findings: { Apnea: { Ahi: { } ahi } apnea } night } =>
                Estimate(ahi, apnea.Basis.InWords(), $"{apnea.IndexName()}, {apnea.Rule()}", night.IsOnTreatment),
            NightDocument { Findings.Apnea: { } apnea } when apnea.LoneApneaIndex() is { } index =>
                PerHour(index, "apneas", apnea.Basis.InWords(), BreathingTerms.LoneIndexName),
            _ => Block.Space(0),
        };

        Block Estimate(AhiEstimate ahi, string hours, string name, bool isOnTreatment) => Block.Layers(
            PerHour(ahi.Value(), "events", hours, name, $"likely range {ahi.Range()}"),
            Scale(ahi, isOnTreatment, accent, type).EndingAt(InnerWidth, 4));

        Block PerHour(string index, string counted, string hours, params string[] remarks)
        {
            Block value = type.Label(index, new TextStyle(26, accent, Bold: true));
            Block words = Block.Stack(
            [
                type.Label($"{counted} per hour of {hours}", Look.Body),
                .. remarks.Select(remark => type.Label(remark, Look.Quiet)),
            ]);
            return Block.Layers(value.At(0, 4), words.At(value.Width + 8, 4));
        }
    }

    private static Block Scale(AhiEstimate ahi, bool isOnTreatment, SKColor accent, Typesetter type)
    {
        const float Class = ScaleWidth / 4;
        double[] edges = AhiScale.Edges(ahi);
        float X(double index) => (float)AhiScale.At(index, edges) / 100 * ScaleWidth;
        IEnumerable<Block> classes = Enumerable.Range(0, 4).Select(i =>
        {
            Severity severity = Severity.Normal + i;
            bool found = severity == Severities.Of(ahi.Ahi);
            TextStyle style = found ? Look.Small with { Colour = SKColors.White, Bold = true } : Look.Small;
            return Block.Layers(
                Block.Box(Class - 1.5f, 15, found ? accent : Look.Rule, radius: 2).At(0.75f, 12),
                type.Label(AhiScale.NameOf(severity, isOnTreatment), style).CentredAt(Class / 2, 14.2f),
                type.Label($"{edges[i]}", Look.Small).CentredAt(0, 28)).At(i * Class);
        });
        Block interval = Block.Box(X(ahi.High) - X(ahi.Low), 2, Look.Ink, radius: 1).At(X(ahi.Low), 4);
        Block estimate = Block.Box(8, 8, Look.Ink, radius: 4).CentredAt(X(ahi.Ahi), 1);
        return Block.Layers([.. classes, interval, estimate]) with { Width = ScaleWidth };
    }
}
