using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>
/// Finds an oximeter that goes on repeating its last reading, or a channel that only drifts one way. Such hours would
/// pass for calm breathing, and thin out every index of the night.
/// </summary>
internal static class FrozenSpo2
{
    /// <summary>The calmest of 67 real nights goes 34 minutes without turning round.</summary>
    private const int LeastSeconds = 2 * 3600;

    /// <summary>Marks as flat each long run in which SpO2 never turns. Missing readings do not end a run.</summary>
    public static void Reject(OximeterReading[] readings)
    {
        int[] read =
            [.. Enumerable.Range(0, readings.Length).Where(second => readings[second].Spo2Percent is not null)];
        int?[] steady = Desaturations.Steady(readings);
        foreach (var run in Directions([.. read.Select(second => steady[second]!.Value)]).Runs()
            .Where(run => run.End - run.Start >= LeastSeconds))
        {
            foreach (int second in read[run.Start..run.End])
            {
                readings[second] = new OximeterReading(Quality.Flat, null, null);
            }
        }
    }

    /// <summary>For each reading, the sign of the latest change; before the first change, the sign of that.</summary>
    private static IEnumerable<int> Directions(int[] percent)
    {
        int direction = Math.Sign(percent.Select(value => value - percent[0]).FirstOrDefault(change => change != 0));
        for (int i = 0; i < percent.Length; i++)
        {
            direction = i > 0 && percent[i] != percent[i - 1] ? Math.Sign(percent[i] - percent[i - 1]) : direction;
            yield return direction;
        }
    }
}
