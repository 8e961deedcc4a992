using System.Text.Json.Nodes;

namespace EdgeApnea.Clinic;

/// <summary>The two plots of the review page.</summary>
internal static class ReviewPlot
{
    /// <summary>Pixels that the waveforms share, unless they are very few or very many.</summary>
    private const int WavesHeight = 250;

    /// <summary>A plot with the excluded stretches marked.</summary>
    public static Plot Frame(Review review, Window window)
    {
        var plot = Plot.Of(review.Findings, window);
        foreach (Stretch slots in Stretch.Where(review.Recorded.Epochs.Count, review.Corrections.Excluded.Contains))
        {
            var excluded = new Selection(slots.Start, slots.End - 1);
            int seen = Math.Min(excluded.EndSecond, window.To) - Math.Max(excluded.StartSecond, window.From);
            if (seen > 0)
            {
                string label = seen * 12 >= window.Seconds ? "Excluded" : "";
                plot.Shade(excluded.StartSecond, excluded.EndSecond, "rgba(200,206,213,0.6)", label: label);
            }
        }

        return plot;
    }

    /// <summary>The whole night in little, with a frame round the window.</summary>
    public static JsonObject Overview(Review review, Window window)
    {
        var whole = new Window(0, review.Recorded.DurationSeconds);
        var lanes = new FindingLanes(review.Findings, review.Recorded, whole);
        PlotLane?[] drawn = [lanes.Stages(34), lanes.Apnea(22)];
        return Plot.Of(review.Findings, whole)
            .Shade(window.From, window.To, "rgba(23,102,163,0.06)", Ink.Dark)
            .Draw([.. drawn.OfType<PlotLane>().Select(lane => lane with { Note = "", Ticks = [] })]);
    }

    /// <param name="channels">The numbers of the raw channels, which are drawn only when close.</param>
    public static JsonObject Detail(Review review, Window window, Selection selection, int[] channels, bool filters)
    {
        var lanes = new FindingLanes(review.Findings, review.Recorded, window);
        int height = Math.Clamp(WavesHeight / Math.Max(channels.Length, 1), 56, 200);
        PlotLane[] waves = !window.IsClose ? [] :
        [
            .. review.Raw.Channels.Where(channel => channels.Contains(channel.Number))
                .Select(channel => WaveLane.Of(review.Raw, channel, window, height, filters)),
        ];
        PlotLane?[] drawn = waves.Length == 0
            ? [lanes.Stages(100), lanes.Apnea(70), lanes.Oxygen(164), lanes.Heart(100), lanes.Usable()]
            : [lanes.Stages(52), lanes.Apnea(36), .. waves, lanes.Oxygen(70), lanes.Heart(40)];
        Plot plot = Frame(review, window);
        if (window.Overlaps(selection.StartSecond, selection.EndSecond) && window.Seconds > Selection.SlotSeconds)
        {
            plot.Shade(selection.StartSecond, selection.EndSecond, "rgba(23,102,163,0.05)", Ink.Blue);
        }

        return plot.Draw([.. drawn.OfType<PlotLane>()], zooms: true);
    }
}
