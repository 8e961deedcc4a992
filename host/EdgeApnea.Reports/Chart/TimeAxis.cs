using EdgeApnea.Analysis;

namespace EdgeApnea.Reports.Chart;

/// <summary>The axis that all lanes share, with ticks on round times of the clock.</summary>
internal sealed class TimeAxis
{
    private const int MostSteps = 10;
    private const int Hour = 3600;

    private static readonly int[] StepSeconds =
        [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, Hour, 2 * Hour, 3 * Hour, 6 * Hour, 12 * Hour, 24 * Hour];

    public TimeAxis(ChartView view)
    {
        (Window, NightClock clock) = (view.Window, view.Night.Clock);
        DateTime? start = view.Night.Recording.Start;
        int step = Array.Find(StepSeconds, seconds => seconds * MostSteps >= Window.Seconds || seconds == 24 * Hour);
        int from = (int)Window.StartSecond;
        int first = from + (step - (from + (int)(start?.TimeOfDay.TotalSeconds ?? 0)) % step) % step;
        Ticks = Series.Of(((int)Window.EndSecond - first + step) / step, i => TickAt(first + i * step));
        Caption = start is null ? "Hours and minutes into the recording" : "Time of day";

        // There is no room for a day at every tick.
        Tick TickAt(int second)
        {
            bool isNewDay = second == first || start?.AddSeconds(second).Date != start?.AddSeconds(second - step).Date;
            NightClock shown = isNewDay ? clock : new NightClock(start);
            return new(second, step < 60 ? shown.ExactlyAt(second) : shown.At(second));
        }
    }

    /// <summary>For a chart of something other than one night.</summary>
    public TimeAxis(TimeRange window, Tick[] ticks, string caption) =>
        (Window, Ticks, Caption) = (window, ticks, caption);

    public TimeRange Window { get; }

    public Tick[] Ticks { get; }

    public string Caption { get; }

    /// <summary>From 0 at the left to 1 at the right.</summary>
    public double Across(double second) => (second - Window.StartSecond) / Math.Max(Window.Seconds, 1);
}
