using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Oximetry;

/// <summary>
/// Finds SpO2 that jumps up and down faster than blood can change. The wearable judges its own light, but another
/// instrument's readings arrive with no quality, and noise among them would pass for desaturations.
/// </summary>
internal static class Spo2Noise
{
    private const int WindowSeconds = 60;
    private const double JumpPercent = 2;

    /// <summary>Severe apnea turns SpO2 round about four times a minute, and seldom sharply.</summary>
    private const int MostSharpTurns = 7;

    /// <summary>Marks the readings of each such minute as noisy.</summary>
    public static void Reject(OximeterReading[] readings)
    {
        for (int start = 0; start < readings.Length; start += WindowSeconds)
        {
            Span<OximeterReading> window = readings.AsSpan(start, Math.Min(WindowSeconds, readings.Length - start));
            if (SharpTurns(window) > MostSharpTurns)
            {
                window.Fill(new OximeterReading(Quality.Noisy, null, null));
            }
        }
    }

    /// <summary>Jumps that undo the jump before. Repeated and missing readings are passed over.</summary>
    private static int SharpTurns(ReadOnlySpan<OximeterReading> window)
    {
        (int turns, double lastStep, double? last) = (0, 0, null);
        foreach (OximeterReading reading in window)
        {
            if (reading.Spo2Percent - last is double step and not 0)
            {
                turns += step * lastStep < 0 && Math.Abs(double.MinMagnitude(step, lastStep)) >= JumpPercent ? 1 : 0;
                lastStep = step;
            }

            last = reading.Spo2Percent ?? last;
        }

        return turns;
    }
}
