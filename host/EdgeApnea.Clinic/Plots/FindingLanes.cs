using System.Text.Json.Nodes;
using EdgeApnea.Analysis.Coverage;
using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Reports.Chart;
using EdgeApnea.Signal;

namespace EdgeApnea.Clinic;

/// <summary>The lanes that show what was found in a night. Each is null where the night lacks its signal.</summary>
/// <param name="recorded">The whole recording, so that a reviewer can still see what is excluded.</param>
internal sealed class FindingLanes(NightFindings night, Timeline recorded, Window window)
{
    private const int Slot = Selection.SlotSeconds;

    private NightFindings Automatic => night.Corrected?.Automatic ?? night;

    private bool HasRoomForWords => window.Seconds <= Window.LongestWithWaveforms / 2;

    public PlotLane? Stages(int height)
    {
        if (night.Sleep is not { Stages: var stages })
        {
            return null;
        }

        SleepStage[] rows = NightChart.StageRows;
        double? Row(SleepStage? stage) => stage is { } known ? -Array.IndexOf(rows, known) : null;
        List<Stretch> runs =
            Stretch.Alike(stages.Count, (before, slot) => stages[before] == stages[slot]).FindAll(Shows);
        Point[] steps = [.. runs.SelectMany(run => Across(run, Row(stages[run.Start])))];
        int[] changed = [.. Within(stages.Count, Slot).Where(slot => night.Analysed.Includes(slot * Slot)
            && stages[slot] != Automatic.Sleep!.Stages[slot])];
        return new("Stage", "", height, -4.6, 0.6, [.. rows.Select(row => new Tick(Row(row)!.Value, row.InWords()))],
        [
            Blanks(runs.Where(run => stages[run.Start] is null), Slot, -4.6, 0.6),
            Marks.Line(steps, Ink.Faint, width: 0.7),
            .. rows.Select(stage => Marks.Boxes(
                runs.Where(run => stages[run.Start] == stage).Select(run =>
                    new Box(run.Start * Slot, run.End * Slot, Row(stage)!.Value - 0.38, Row(stage)!.Value + 0.38)),
                Ink.Of(stage))),
            Marks.Symbols(
                changed.Select(slot => new Point((slot + 0.5) * Slot, Row(Automatic.Sleep!.Stages[slot]))),
                "circle-open",
                Ink.Dark,
                size: 7),
        ]);

        bool Shows(Stretch run) => window.Overlaps(run.Start * Slot, run.End * Slot);

        static Point[] Across(Stretch run, double? row) => [new(run.Start * Slot, row), new(run.End * Slot, row)];
    }

    /// <summary>The bars are the model's chance until a reviewer counts a minute, which then gets a diamond.</summary>
    public PlotLane? Apnea(int height)
    {
        if (night.Apnea is not { Minutes: var minutes })
        {
            return null;
        }

        int[] shown = [.. Within(minutes.Count, 60)];
        double inset = window.IsClose ? window.Seconds / 600.0 : 0;
        JsonObject Bars(bool flagged, string colour) => Marks.Boxes(
            shown.Where(at => minutes[at].Probability is not null && minutes[at].IsFlagged == flagged).Select(at =>
                new Box(at * 60 + inset, at * 60 + 60 - inset, 0, Math.Max(2, 100 * minutes[at].Probability!.Value))),
            colour);

        return new("Apnea", "chance, %", height, 0, 135, Tick.Numbers(0, 50, 100),
        [
            Blanks(Stretch.Where(minutes.Count, at => minutes[at].Probability is null), 60, 0, 135),
            Bars(flagged: false, Ink.PaleOrange),
            Bars(flagged: true, Ink.Orange),
            Marks.Symbols(
                shown.Where(at => minutes[at].CountedEvents is not null).Select(at => new Point(
                    (Math.Max(at * 60, window.From) + Math.Min(at * 60 + 60, window.To)) / 2.0,
                    118,
                    window.IsClose ? $"{minutes[at].CountedEvents}" : "")),
                "diamond",
                Ink.Dark),
        ]);
    }

    /// <param name="lowest">The lowest reading that the scale must reach; null for this night's own.</param>
    public PlotLane? Oxygen(int height, int? lowest = null)
    {
        if (Automatic.Oximetry is not { } all)
        {
            return null;
        }

        double[] readings =
            [.. Within(recorded.DurationSeconds, 1).Select(at => recorded.Oximetry[at].Spo2Percent ?? double.NaN)];
        int low = Math.Min(85, (lowest ?? all.MinimumPercent ?? 100) / 5 * 5) - 5;
        IReadOnlyList<Desaturation> kept = night.Oximetry?.Desaturations ?? [];
        IEnumerable<Point> Nadirs(IEnumerable<Desaturation> falls) => falls
            .Where(fall => window.Overlaps(fall.StartSecond, fall.EndSecond))
            .Select(fall =>
                new Point(fall.NadirSecond + 0.5, low + 2, HasRoomForWords ? $"−{fall.DepthPercent} %" : ""));

        HashSet<int> nadirs = [.. kept.Select(fall => fall.NadirSecond)];
        return new("SpO2, %", "", height, low, 101, Tick.Numbers(Levels(low + 5, 100, 10).Append(90).Distinct()),
        [
            Blanks(Stretch.Where(all.Spo2Percent.Count, at => all.Spo2Percent[at] is null), 1, low, 101),
            Marks.Line([new(window.From, 90), new(window.To, 90)], Ink.Orange, dotted: true),
            Marks.Wave(readings, window.From + 0.5, 1, Ink.Blue, "%"),
            Marks.Symbols(Nadirs(kept), "triangle-up", Ink.Blue, window.IsClose ? 9 : 5),
            Marks.Symbols(
                Nadirs(all.Desaturations.Where(fall =>
                    night.Analysed.Includes(fall.NadirSecond) && !nadirs.Contains(fall.NadirSecond))),
                "x",
                Ink.Dark),
        ]);
    }

    /// <summary>From beat to beat when close, which shows the swing that follows an event.</summary>
    public PlotLane? Heart(int height)
    {
        if (Automatic.HeartRate is not { } rate)
        {
            return null;
        }

        bool hasBeats = Automatic.Heart?.Rate is not null;
        Point[] points = !window.IsClose
            ? [.. Within(rate.SlotBpm.Count, Slot).Select(slot => new Point((slot + 0.5) * Slot, rate.SlotBpm[slot]))]
            : hasBeats
                ? [.. recorded.Beats.Where(beat => window.Overlaps(beat.Seconds - 2, beat.Seconds + 2))
                    .Select(beat => new Point(beat.Seconds, 60 / beat.IntervalSeconds))]
                : [.. Within(recorded.DurationSeconds, 1)
                    .Select(at => new Point(at + 0.5, recorded.Oximetry[at].PulseBpm))];
        double[] known = [.. points.Select(point => point.Value).OfType<double>(), rate.LowestBpm, rate.HighestBpm];
        (int low, int high) = ((int)known.Min() / 10 * 10, (int)known.Max() / 10 * 10 + 10);
        string title = hasBeats ? "Heart rate" : "Pulse";
        return new(title, "per minute", height, low, high, Tick.Numbers(Levels(low, high, 20)),
        [
            Blanks(Stretch.Where(rate.SlotBpm.Count, slot => rate.SlotBpm[slot] is null), Slot, low, high),
            Marks.Line(points, Ink.Dark),
        ]);
    }

    public PlotLane? Usable()
    {
        IReadOnlyList<QualityTrack> tracks = Automatic.Quality;
        IEnumerable<Box> Runs(bool good, double half) => tracks.SelectMany((track, row) => track.Runs
            .Where(run => run.Quality == Quality.Good == good && window.Overlaps(run.StartSecond, run.EndSecond))
            .Select(run => new Box(run.StartSecond, run.EndSecond, -row - half, -row + half)));

        return tracks.Count == 0 ? null : new(
            "Usable",
            "",
            12 * tracks.Count,
            0.5 - tracks.Count,
            0.5,
            [.. tracks.Select((track, row) => new Tick(-row, track.Signal.Abbreviation()))],
            [Marks.Boxes(Runs(good: false, 0.45), Ink.Faint, "/"), Marks.Boxes(Runs(good: true, 0.14), "#177670")]);
    }

    /// <summary>At most five round values, a multiple of the step apart.</summary>
    private static IEnumerable<double> Levels(int low, int high, int step)
    {
        step *= (high - low) / (4 * step + 1) + 1;
        return Enumerable.Range(0, high / step + 1).Select(i => (double)i * step).Where(level => level >= low);
    }

    /// <summary>The places of a series that the window touches. It may reach past a shorter night's end.</summary>
    private IEnumerable<int> Within(int count, int stepSeconds) =>
        window.Steps(stepSeconds).TakeWhile(at => at < count);

    private JsonObject Blanks(IEnumerable<Stretch> gaps, int stepSeconds, double low, double high) => Marks.Boxes(
        gaps.Select(gap => new Box(gap.Start * stepSeconds, gap.End * stepSeconds, low, high))
            .Where(box => window.Overlaps(box.Start, box.End)),
        Ink.Faint,
        "/");
}
