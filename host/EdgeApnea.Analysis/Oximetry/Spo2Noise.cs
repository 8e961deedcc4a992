using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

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

    // Blood changes slowly, so a reading is like the one 5 s before. For noise of any size the squared step is twice
    // the variance; in the least steady hour of 68 real nights it is 1.5 times.
    private const int StretchSeconds = 3600;
    private const int LagSeconds = 5;
    private const double MostStepOverVariance = 1.8;

    /// <summary>A calm hour with a burst of noise has no memory either, but most of its steps are under this.</summary>
    private const double LeastStepPercent = 0.25;

    /// <summary>Marks the readings of each such minute, and of each hour without memory, as noisy.</summary>
    public static void Reject(OximeterReading[] readings)
    {
        int[] read = Series.Where(readings.Length, second => readings[second].Spo2Percent is not null);
        int stretches = read.Length / StretchSeconds;
        for (int i = 0; i < stretches; i++)
        {
            // The last stretch takes what is left over.
            int[] stretch = read[(i * StretchSeconds)..(i + 1 < stretches ? (i + 1) * StretchSeconds : read.Length)];
            if (HasNoMemory(Series.Of(stretch.Length, place => readings[stretch[place]].Spo2Percent!.Value)))
            {
                Array.ForEach(stretch, second => readings[second] = new OximeterReading(Quality.Noisy, null, null));
            }
        }

        for (int start = 0; start < readings.Length; start += WindowSeconds)
        {
            Span<OximeterReading> window = readings.AsSpan(start, Math.Min(WindowSeconds, readings.Length - start));
            if (SharpTurns(window) > MostSharpTurns)
            {
                window.Fill(new OximeterReading(Quality.Noisy, null, null));
            }
        }
    }

    private static bool HasNoMemory(double[] percent)
    {
        double[] steps = Series.Of(percent.Length - LagSeconds, i => Math.Abs(percent[i + LagSeconds] - percent[i]));
        double meanSquare = Series.Sum(steps.Length, i => steps[i] * steps[i]) / steps.Length;
        return meanSquare > MostStepOverVariance * ArrayStatistics.Variance(percent)
            && ArrayStatistics.UpperQuartileInplace(steps) >= LeastStepPercent;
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
