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
        int?[] steady = Desaturations.Steady(readings);
        int[] read = Series.Where(steady.Length, second => steady[second] is not null);
        int[] directions = Directions(Series.Of(read.Length, i => steady[read[i]]!.Value));
        foreach (Stretch run in Stretch.Alike(read.Length, (before, i) => directions[before] == directions[i]))
        {
            for (int i = run.Start; run.Length >= LeastSeconds && i < run.End; i++)
            {
                readings[read[i]] = new OximeterReading(Quality.Flat, null, null);
            }
        }
    }

    /// <summary>For each reading, the sign of the latest change; before the first change, the sign of that.</summary>
    private static int[] Directions(int[] percent)
    {
        int[] changes = Series.Of(percent.Length, i => Math.Sign(percent[i] - percent[Math.Max(i - 1, 0)]));
        int direction = Array.Find(changes, change => change != 0);
        return Series.Of(changes.Length, i => direction = changes[i] == 0 ? direction : changes[i]);
    }
}
