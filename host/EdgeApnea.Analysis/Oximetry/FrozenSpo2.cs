using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>
/// Finds an oximeter that goes on repeating its last reading. Such hours would pass for calm breathing, and thin out
/// every index of the night.
/// </summary>
internal static class FrozenSpo2
{
    /// <summary>The calmest of 67 real nights holds one value for 34 minutes.</summary>
    private const int LeastSeconds = 2 * 3600;

    /// <summary>Marks as flat each long run of one whole percentage. Missing readings do not end a run.</summary>
    public static void Reject(OximeterReading[] readings)
    {
        int[] read =
            [.. Enumerable.Range(0, readings.Length).Where(second => readings[second].Spo2Percent is not null)];
        int?[] steady = Desaturations.Steady(readings);
        foreach (var run
            in read.Select(second => steady[second]).Runs().Where(run => run.End - run.Start >= LeastSeconds))
        {
            foreach (int second in read[run.Start..run.End])
            {
                readings[second] = new OximeterReading(Quality.Flat, null, null);
            }
        }
    }
}
