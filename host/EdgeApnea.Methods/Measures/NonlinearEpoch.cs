using EdgeApnea.Methods.Features;

namespace EdgeApnea.Methods.Measures;

/// <summary>Saghafi's: eight nonlinear measures of each lead, and of the heartbeat intervals.</summary>
internal sealed record NonlinearEpoch : Measure
{
    public const int Seconds = 30;

    internal override int? StretchSeconds => Seconds;

    /// <summary>An epoch has only some 35 heartbeats, so their runs are short.</summary>
    internal override Func<double, double[]> On(Excerpts recording, double[] starts) => start =>
        !HasSignal(recording, start) ? [double.NaN] :
        [
            .. Leads.SelectMany(lead =>
                Nonlinear.Of(recording.Samples(lead, start, Seconds), dimension: 10, longestStride: 10)),
            .. UsesBeats ? Nonlinear.Of(recording.Intervals(start, Seconds), dimension: 3, longestStride: 5) : [],
        ];
}
