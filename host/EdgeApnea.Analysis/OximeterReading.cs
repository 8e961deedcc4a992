using EdgeApnea.Signal;

namespace EdgeApnea.Analysis;

/// <summary>
/// One second of the oximeter. SpO2 is null unless the quality is good; the pulse may be null even then.
/// </summary>
public readonly record struct OximeterReading(Quality Quality, double? Spo2Percent, int? PulseBpm)
{
    internal static OximeterReading At(OximetrySummary summary, int second) => new(
        summary.Quality[second],
        summary.Quality[second] == Quality.Good ? summary.Spo2Tenths[second] / 10.0 : null,
        summary.PulseBpm[second] > 0 ? summary.PulseBpm[second] : null);
}
