namespace EdgeApnea.Methods.Measures;

/// <summary>Sert's: the heartbeat interval at each second of a minute, and then the SpO2.</summary>
internal sealed record FusedMinute : Measure
{
    public const int Seconds = 60;

    internal override int? StretchSeconds => Seconds;

    internal override Func<double, double[]> On(Excerpts recording, double[] starts) => start =>
    [
        .. UsesBeats ? recording.IntervalEachSecond(start, Seconds) : [],
        .. UsesSpo2 ? recording.Spo2(start, Seconds) : [],
    ];
}
