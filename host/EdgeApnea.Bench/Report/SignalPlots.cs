using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EdgeApnea.Bench;

/// <summary>Signals as SVG: a lane for each, all to one scale, so that the odd one out shows.</summary>
internal static class SignalPlots
{
    private const int Width = 970;
    private const int LaneHeight = 74;

    private static readonly OxyColor Grid = OxyColor.Parse("#dfe4e9");

    /// <summary>Each less its mean.</summary>
    public static string Waveforms(Recorded signals)
    {
        double[][] lines = [.. signals.Series.Select(series => series.Values.Mean() is var mean
            ? Array.ConvertAll(series.Values, value => value - mean)
            : [])];
        double reach =
            Math.Max(0.1, lines.SelectMany(line => line).Where(double.IsFinite).DefaultIfEmpty().Max(Math.Abs));
        double step = Math.Pow(10, Math.Floor(Math.Log10(reach)));
        step *= Math.Floor(reach / step);
        return Lanes(
            signals,
            $"Seconds; {signals.Unit} less the mean",
            lines,
            1.0 / signals.RateHz,
            () => new LinearAxis { Minimum = -1.15 * reach, Maximum = 1.15 * reach, MajorStep = step });
    }

    public static string Spectra(Recorded signals)
    {
        // The lowest bin holds only what is left of the mean.
        double[][] decades =
        [
            .. signals.Series.Select(series => series.Values.Spectrum(signals.RateHz)
                .Select((density, hz) => hz > 0 && density > 0 ? Math.Log10(density) : double.NaN)
                .ToArray()),
        ];
        double[] known = [.. decades.SelectMany(line => line).Where(double.IsFinite), -2, -1];
        return Lanes(signals, $"Hz; density in {signals.Unit}/√Hz", decades, step: 1, () => new LinearAxis
        {
            Minimum = known.Min() - 0.1,
            Maximum = known.Max() + 0.1,
            MajorStep = 1,
            LabelFormatter = decade => $"{Math.Pow(10, decade):0.####}",
        });
    }

    private static string Lanes(Recorded signals, string across, double[][] lines, double step, Func<Axis> scale)
    {
        var plot = new PlotModel
        {
            DefaultFont = "sans-serif",
            DefaultFontSize = 11,
            PlotAreaBorderThickness = default,
            PlotMargins = new OxyThickness(64, 2, 6, 38),
            Axes = { Ruled(new LinearAxis { Position = AxisPosition.Bottom, Title = across, AxisTitleDistance = 9 }) },
        };
        foreach ((int lane, double[] line) in lines.Index())
        {
            Axis axis = Ruled(scale());
            (axis.Key, axis.Title) = ($"{lane}", signals.Series[lane].Label);
            axis.AxisTitleDistance = 14;
            axis.StartPosition = 1 - (lane + 0.92) / lines.Length;
            axis.EndPosition = 1 - (lane + 0.08) / lines.Length;
            plot.Axes.Add(axis);
            plot.Series.Add(new LineSeries
            {
                YAxisKey = axis.Key,
                Color = OxyColor.Parse("#1766a3"),
                StrokeThickness = 0.8,
                ItemsSource = line.Select((value, i) => new DataPoint(i * step, value)).ToArray(),
            });
        }

        return SvgExporter.ExportToString(
            plot, signals.HasSpectrum ? Width / 2 : Width, LaneHeight * lines.Length + 56, isDocument: false);
    }

    private static Axis Ruled(Axis axis)
    {
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TickStyle) = (LineStyle.Solid, Grid, TickStyle.None);
        return axis;
    }
}
