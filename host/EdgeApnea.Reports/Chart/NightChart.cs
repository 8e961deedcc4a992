using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Coverage;
using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Reports.Markup;
using EdgeApnea.Signal;

namespace EdgeApnea.Reports.Chart;

/// <summary>The night on one time axis: a lane for each thing that was measured.</summary>
internal static class NightChart
{
    private const int Slot = Sampling.EpochSeconds;
    private const int RowHeight = 14;

    private static readonly SleepStage[] StageRows =
        [SleepStage.Wake, SleepStage.Rem, SleepStage.N1, SleepStage.N2, SleepStage.N3];

    public static Html? Render(NightFindings night)
    {
        var axis = new TimeAxis(night);
        Lane?[] lanes =
        [
            night.Sleep is { StagedSeconds: > 0 } sleep ? Stages(sleep) : null,
            night.Apnea is { MonitoringSeconds: > 0 } apnea ? Minutes(apnea.Minutes) : null,
            night.Oximetry is { ValidSeconds: > 0 } falls ? Falls(falls) : null,
            night.Oximetry is { MinimumPercent: int lowest } oximetry ? Spo2(oximetry, lowest, axis) : null,
            night.HeartRate is { } rate ? Rate(rate, axis) : null,
            Usable(night.Quality),
        ];
        return Html.If(night.Quality.Count > 0, $"""
            <section class="night">
            <h2>The night</h2>
            <figure>
            {axis.Labels()}{Html.Each(lanes, lane => lane?.Render(axis))}{axis.Labels()}
            <figcaption>{(night.Recording.Start is null ? "Hours and minutes into the recording" : "Time of day")}.
            <i></i> Grey marks time without usable signal{(night.Sleep?.Hypnogram is null ? "" : " or a stage")}.
            </figcaption>
            </figure>
            </section>
            """);
    }

    private static Lane Stages(SleepFindings sleep)
    {
        IReadOnlyList<SleepStage?> stages = sleep.Stages;
        int height = StageRows.Length * RowHeight;
        var runs = stages.Runs().ToArray();
        double Middle(SleepStage stage) => RowMiddle(Array.IndexOf(StageRows, stage));
        Html steps = Html.Each(runs.Zip(runs.Skip(1)), pair => (pair.First.Value, pair.Second.Value) switch
        {
            (SleepStage from, SleepStage to) => $"M{pair.First.End * Slot} {Middle(from)}V{Middle(to)}",
            _ => Html.Empty,
        });
        Html bars = Html.Each(StageRows, stage => Lane.Bars(
            stage.ToString().ToLowerInvariant(),
            runs.Where(run => run.Value == stage)
                .Select(run => (run.Start * Slot, run.End * Slot, Middle(stage) - 5, Middle(stage) + 5))));
        return new Lane(
            "Sleep stages",
            sleep.Hypnogram is null ? "N3 is the deepest" : "from the scorer’s hypnogram; N3 is the deepest",
            height,
            StageRows.Select(stage => (stage.InWords(), Middle(stage))),
            $"""{Lane.Gaps(stages, Slot, height)}<path class="steps" d="{steps}"/>{bars}""");
    }

    private static Lane Minutes(IReadOnlyList<ApneaMinute> minutes)
    {
        const int Height = 40;
        Html Bars(string style, bool flagged) => Lane.Bars(style, minutes.Index()
            .Where(minute => minute.Item.Probability is not null && minute.Item.IsFlagged == flagged)
            .Select(minute => (
                minute.Index * 60,
                minute.Index * 60 + 60,
                (Height - 1) * (1 - minute.Item.Probability!.Value),
                (double)Height)));
        Html gaps = Lane.Gaps(minutes.Select(minute => minute.Probability), 60, Height);
        return new Lane(
            "Apnea",
            "chance in each minute; dark where flagged",
            Height,
            [("100 %", 3), ("0", Height - 3)],
            $"{gaps}{Bars("unflagged", false)}{Bars("flagged", true)}");
    }

    private static Lane Falls(OximetryFindings oximetry)
    {
        const int Height = 12;
        Html ticks = Html.Each(oximetry.Desaturations, fall => $"M{fall.NadirSecond} 0V{Height}");
        return new Lane(
            "Desaturations",
            "falls of 3 points or more",
            Height,
            [],
            $"""{Lane.Gaps(oximetry.Spo2Percent, 1, Height)}<path class="falls" d="{ticks}"/>""");
    }

    private static Lane Spo2(OximetryFindings oximetry, int lowest, TimeAxis axis)
    {
        var scale = new Scale(Math.Min(80, lowest / 10 * 10), 100, Step: 10);
        var trace = new Trace([.. oximetry.Spo2Percent], 1, scale, Height: 92);
        Html limit = $"""<path class="limit" d="M0 {trace.Y(90):0.#}H{axis.End}"/>""";
        return new Lane("Blood oxygen", "SpO2 in %", trace.Height, trace.Labels, $"{trace.Draw("spo2", axis)}{limit}");
    }

    private static Lane Rate(HeartRate rate, TimeAxis axis)
    {
        int step = rate.HighestBpm - rate.LowestBpm > 60 ? 40 : 20;
        int low = (int)(rate.LowestBpm / step) * step;
        int high = Math.Max((int)Math.Ceiling(rate.HighestBpm / step) * step, low + 2 * step);
        var trace = new Trace(rate.SlotBpm, Slot, new Scale(low, high, step), Height: 58);
        return new Lane("Heart rate", "beats a minute", trace.Height, trace.Labels, trace.Draw("rate", axis));
    }

    private static Lane Usable(IReadOnlyList<QualityTrack> tracks)
    {
        Html Bars(string style, int half, bool good) => Lane.Bars(style, tracks.Index().SelectMany(row =>
            row.Item.Runs.Where(run => (run.Quality == Quality.Good) == good).Select(run =>
                (run.StartSecond, run.EndSecond, RowMiddle(row.Index) - half, RowMiddle(row.Index) + half))));
        return new Lane(
            "Signal quality",
            "a line where the signal was usable",
            tracks.Count * RowHeight,
            tracks.Select((track, row) => (track.Signal.Abbreviation(), RowMiddle(row))),
            $"{Bars("gap", 6, good: false)}{Bars("usable", 2, good: true)}");
    }

    private static double RowMiddle(int row) => (row + 0.5) * RowHeight;
}
