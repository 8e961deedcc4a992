using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Coverage;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Reports;
using EdgeApnea.Reports.Chart;
using EdgeApnea.Signal;
using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>The lanes of <see cref="NightChart"/>, drawn for paper.</summary>
internal sealed class PrintedChart(NightFindings night, Typesetter type)
{
    private const int Slot = Sampling.EpochSeconds;
    private const int RowHeight = 10;
    private const float Left = Look.Width - Plot.Width;

    private readonly TimeAxis _axis = new(night);

    /// <summary>One block, or none for a night without signals.</summary>
    public IEnumerable<Block> Whole() => Chart(
        Stages(),
        night.Apnea is { MonitoringSeconds: > 0 } apnea ? Minutes(apnea.Minutes) : null,
        night.Oximetry is { ValidSeconds: > 0 } falls ? Falls(falls) : null,
        night.Oximetry is { MinimumPercent: int lowest } oximetry ? Spo2(Trace.OfSpo2(oximetry, lowest, 66)) : null,
        night.HeartRate is { } rate ? Rate(Trace.OfRate(rate, 44)) : null,
        night.Quality.Count > 0 ? Usable(night.Quality) : null);

    public IEnumerable<Block> StagesAlone() => Chart(Stages());

    private static double RowMiddle(int row) => (row + 0.5) * RowHeight;

    private IEnumerable<Block> Chart(params Block?[] lanes)
    {
        Block times = Block.Layers(_axis.Ticks.Select(Time));
        Block caption = type.Label(
            $"{(night.Recording.Start is null ? "Hours and minutes into the recording" : "Time of day")}. Hatching "
            + $"marks {Caveats.Blanks(night)}.",
            Look.Small);
        return lanes.Any(lane => lane is not null)
            ? [Block.Stack([times, .. lanes.OfType<Block>(), times, caption.At(Left, 2)])]
            : [];
    }

    private Block Time(int second)
    {
        Block label = type.Label(night.Clock.At(second), Look.Small with { Colour = Look.Ink });
        return label.EndingAt(Math.Min(Left + Plot.X(_axis, second) + label.Width / 2, Look.Width), 2);
    }

    private Block Lane(string title, string note, IEnumerable<LaneLabel> labels, Plot plot) => Block.Stack(
        type.Lines([($"{title}  ", Look.Strong with { Size = 8 }), (note, Look.Small)], Plot.Width)[0].At(Left, 5),
        Block.Layers(
        [
            .. labels.Select(label => type.Label(label.Text, Look.Small with { Size = 7 })
                .EndingAt(Left - 5, (float)label.Y - 5) with { Height = 0 }),
            plot.Block.At(Left, 0),
        ]).At(0, 1));

    private Block? Stages()
    {
        if (night.Sleep is not { StagedSeconds: > 0, Stages: var stages })
        {
            return null;
        }

        SleepStage[] rows = NightChart.StageRows;
        List<Stretch> runs = Stretch.Alike(stages.Count, (before, slot) => stages[before] == stages[slot]);
        double Middle(int slot) => RowMiddle(Array.IndexOf(rows, stages[slot]!.Value));
        Plot plot = new Plot(_axis, rows.Length * RowHeight)
            .Gaps(stages.Count, slot => stages[slot] is null, Slot)
            .Lines(Look.Faint, 0.3f, runs.Skip(1).Select(run => run.Start)
                .Where(slot => stages[slot - 1] is not null && stages[slot] is not null)
                .Select(slot => new[] { (slot * Slot, Middle(slot - 1)), (slot * Slot, Middle(slot)) }));
        foreach ((int row, SleepStage stage) in rows.Index())
        {
            plot.Bars(0xFF000000 | NightChart.StageColours[row], runs.Where(run => stages[run.Start] == stage)
                .Select(run => new Bar(run.Start * Slot, run.End * Slot, RowMiddle(row) - 3.5, RowMiddle(row) + 3.5)));
        }

        return Lane(
            "Sleep stages",
            night.Sleep.Hypnogram is null ? "N3 is the deepest" : "from the scorer’s hypnogram; N3 is the deepest",
            rows.Select((stage, row) => new LaneLabel(stage.InWords(), RowMiddle(row))),
            plot);
    }

    private Block Minutes(IReadOnlyList<ApneaMinute> minutes)
    {
        const int Height = 30;
        IEnumerable<Bar> Bars(bool flagged) => minutes.Select((judged, minute) =>
            judged.Probability is double chance && judged.IsFlagged == flagged
                ? new Bar(minute * 60, minute * 60 + 60, (Height - 0.5) * (1 - chance), Height)
                : null).OfType<Bar>();
        Plot plot = new Plot(_axis, Height)
            .Gaps(minutes.Count, minute => minutes[minute].Probability is null, 60)
            .Bars(0xFFEFC19B, Bars(flagged: false))
            .Bars(Look.Orange, Bars(flagged: true));
        LaneLabel[] labels = [new("100 %", 2), new("0", Height - 2)];
        return Lane("Apnea", "chance in each minute; dark where flagged", labels, plot);
    }

    private Block Falls(OximetryFindings oximetry)
    {
        const int Height = 9;
        Plot plot = new Plot(_axis, Height)
            .Gaps(oximetry.Spo2Percent.Count, second => oximetry.Spo2Percent[second] is null, 1)
            .Lines(Look.Blue, 0.4f, oximetry.Desaturations.Select(fall =>
                new[] { (fall.NadirSecond, 0.0), (fall.NadirSecond, Height) }));
        return Lane("Desaturations", "falls of 3 points or more", [], plot);
    }

    private Block Spo2(Trace trace) => Lane(
        "Blood oxygen",
        "SpO2 in %; dashed at 90",
        trace.Labels,
        Traced(trace, Look.Blue).Level(Look.Orange, trace.Y(90), dashed: true));

    private Block Rate(Trace trace) => Lane("Heart rate", "beats a minute", trace.Labels, Traced(trace, Look.Ink));

    private Plot Traced(Trace trace, SKColor colour)
    {
        Plot plot = new Plot(_axis, trace.Height)
            .Gaps(trace.Values.Count, i => trace.Values[i] is null, trace.StepSeconds);
        Array.ForEach(trace.Labels, label => plot.Level(Look.Rule, label.Y));
        return plot.Lines(colour, 0.45f, trace.Lines(_axis).Select(line =>
            line.Select(i => (trace.Second(i), trace.Y(trace.Values[i]!.Value)))));
    }

    private Block Usable(IReadOnlyList<QualityTrack> tracks)
    {
        IEnumerable<Bar> Bars(double half, bool good) => tracks.SelectMany((track, row) =>
            track.Runs.Where(run => (run.Quality == Quality.Good) == good).Select(run =>
                new Bar(run.StartSecond, run.EndSecond, RowMiddle(row) - half, RowMiddle(row) + half)));
        return Lane(
            "Signal quality",
            "a line where the signal was usable",
            tracks.Select((track, row) => new LaneLabel(track.Signal.Abbreviation(), RowMiddle(row))),
            new Plot(_axis, tracks.Count * RowHeight).Hatched(Bars(4, good: false)).Bars(Look.Teal, Bars(1.3, true)));
    }
}
