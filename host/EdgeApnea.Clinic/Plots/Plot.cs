using System.Net;
using System.Text.Json.Nodes;

namespace EdgeApnea.Clinic;

/// <summary>Lanes over one time axis, as the data and layout that plotly.js draws.</summary>
internal sealed class Plot(Window window, NightClock clock, int startSecondOfDay)
{
    private const int LeftMargin = 138;
    private const int TopMargin = 8;
    private const int AxisHeight = 26;
    private const int Gap = 12;
    private const int MostTicks = 11;
    private const string Typeface = "system-ui, 'Segoe UI', Roboto, 'Noto Sans', Arial, sans-serif";

    private static readonly int[] TickSeconds = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21600];

    private readonly JsonArray _shapes = [];

    public static Plot Of(NightFindings night, Window window) =>
        new(window, night.Clock, (int)(night.Recording.Start?.TimeOfDay.TotalSeconds ?? 0));

    /// <summary>Marks a stretch across all lanes.</summary>
    public Plot Shade(int from, int to, string fill, string outline = "rgba(0,0,0,0)", string label = "")
    {
        _shapes.Add(Marks.Json(new
        {
            type = "rect",
            yref = "paper",
            x0 = Math.Max(from, window.From),
            x1 = Math.Min(to, window.To),
            y0 = 0,
            y1 = 1,
            fillcolor = fill,
            line = new { color = outline, width = 1.5 },
            label = new { text = label, textposition = "top center", font = new { size = 12, color = Ink.Dark } },
        }));
        return this;
    }

    /// <param name="zooms">Whether dragging across it zooms.</param>
    public JsonObject Draw(IReadOnlyList<PlotLane> lanes, bool zooms = false)
    {
        double shares = Math.Max(1, lanes.Sum(lane => lane.Height + Gap) - Gap);
        JsonObject layout = Frame((int)shares + AxisHeight + TopMargin, zooms);
        (JsonArray data, JsonArray titles) = ([], []);
        double top = 1;
        foreach ((int index, PlotLane lane) in lanes.Index())
        {
            string number = index == 0 ? "" : $"{index + 1}";
            double bottom = Math.Max(0, top - lane.Height / shares);
            layout[$"yaxis{number}"] = Scale(lane, bottom, top);
            titles.Add(Title(lane, (top + bottom) / 2));
            foreach (JsonObject trace in lane.Marks.Prepend(Anchor(lane)))
            {
                trace["yaxis"] = $"y{number}";
                data.Add(trace);
            }

            top = bottom - Gap / shares;
        }

        layout["annotations"] = titles;
        layout["shapes"] = _shapes;
        return new JsonObject { ["data"] = data, ["layout"] = layout };
    }

    /// <summary>plotly.js reads a little HTML in its labels, and a channel's label comes from a user's file.</summary>
    private static string Plain(string text, int longest) =>
        WebUtility.HtmlEncode(text.Length > longest ? $"{text[..(longest - 1)]}…" : text).Replace("&quot;", "&#34;");

    private static JsonObject Title(PlotLane lane, double middle) => Marks.Json(new
    {
        text = Plain(lane.Title, 17) + (lane.Note.Length == 0 ? "" : $"<br>{Plain(lane.Note, 16)}"),
        xref = "paper",
        yref = "paper",
        x = 0,
        y = middle,
        xanchor = "left",
        yanchor = "middle",
        xshift = -LeftMargin,
        align = "left",
        showarrow = false,
        font = new { color = Ink.Dark },
    });

    private static JsonObject Scale(PlotLane lane, double bottom, double top) => Marks.Json(new
    {
        domain = new[] { bottom, top },
        range = new[] { lane.Low, lane.High },
        tickvals = lane.Ticks.Select(tick => tick.At),
        ticktext = lane.Ticks.Select(tick => tick.Text),
        tickfont = new { size = 10 },
        gridcolor = Ink.Rule,
        zeroline = false,
        fixedrange = true,
    });

    /// <summary>A lane without a trace that shows would not be drawn at all.</summary>
    private JsonObject Anchor(PlotLane lane) => Marks.Line([new(window.From, lane.Low)], Ink.Dark);

    private JsonObject Frame(int height, bool zooms)
    {
        int step = TickSeconds.FirstOrDefault(seconds => seconds * MostTicks >= window.Seconds, 24 * 3600);
        int first = window.From + (step - (window.From + startSecondOfDay) % step) % step;
        int[] ticks = Series.Of((window.To - first + step) / step, i => first + i * step);
        return Marks.Json(new
        {
            height,
            margin = new { l = LeftMargin, r = 28, t = TopMargin, b = AxisHeight },
            font = new { family = Typeface, size = 12, color = Ink.Soft },
            showlegend = false,
            hovermode = "x",
            dragmode = zooms ? (object)"zoom" : false,
            xaxis = new
            {
                range = new[] { window.From, window.To },
                anchor = "free",
                position = 0,
                tickvals = ticks,
                ticktext = ticks.Select(second => step < 60 ? clock.ExactlyAt(second) : clock.At(second)),
                tickangle = 0,
                ticks = "outside",
                tickcolor = Ink.Faint,
                gridcolor = Ink.Rule,
                zeroline = false,
                fixedrange = !zooms,
                hoverformat = " ",
            },
        });
    }
}
