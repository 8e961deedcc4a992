using EdgeApnea.Methods.Features;

namespace EdgeApnea.Methods.Measures;

/// <summary>Saghafi's: eight nonlinear measures of each lead, and of the heartbeat intervals.</summary>
internal sealed record NonlinearEpoch : Measure
{
    public const int Seconds = 30;

    internal override int? StretchSeconds => Seconds;

    /// <summary>An epoch has only some 35 heartbeats, so their runs are short.</summary>
    internal override Func<double, double[]> On(Excerpts recording, double[] starts) => start =>
    {
        double[][] leads = Array.ConvertAll(Leads, lead => recording.Samples(lead, start, Seconds));
        double[] intervals = UsesBeats ? recording.Intervals(start, Seconds) : [];
        return !leads.Append(intervals).All(series => series.All(double.IsFinite)) ? [double.NaN] :
        [
            .. leads.SelectMany(samples => Nonlinear.Of(samples, dimension: 10, longestStride: 10)),
            .. UsesBeats ? Nonlinear.Of(intervals, dimension: 3, longestStride: 5) : [],
        ];
    };
}
