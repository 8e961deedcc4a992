using EdgeApnea.Analysis;
using EdgeApnea.Recordings;

namespace EdgeApnea.Workflow.Export;

/// <summary>What a night's summaries give for each second of the clock.</summary>
internal static class SecondSeries
{
    private const int HighestBpm = 300;

    /// <summary>SpO2, pulse and heart rate, as far as they were measured. Failing all, the empty SpO2.</summary>
    public static IReadOnlyList<Channel> Of(Timeline timeline)
    {
        double?[] spo2 = [.. timeline.Oximetry.Select(reading => reading.Spo2Percent)];
        double?[] pulse = [.. timeline.Oximetry.Select(reading => (double?)reading.PulseBpm)];
        double?[] heartRate = HeartRate(timeline);
        (Channel Channel, double?[] Values)[] all =
        [
            (SeriesChannel.Of("SpO2", "%", spo2, highest: 100, step: 0.1), spo2),
            (SeriesChannel.Of("Pulse", "bpm", pulse, HighestBpm, step: 1), pulse),
            (SeriesChannel.Of("Heart rate", "bpm", heartRate, HighestBpm, step: 0.1), heartRate),
        ];
        return [.. all.Where(series => series.Values.Any(value => value is not null))
            .Select(series => series.Channel)
            .DefaultIfEmpty(all[0].Channel)];
    }

    /// <summary>From the interval between beats that holds the middle of each second.</summary>
    private static double?[] HeartRate(Timeline timeline)
    {
        double?[] bpm = new double?[timeline.DurationSeconds];
        foreach (Beat beat in timeline.Beats)
        {
            if (beat.IntervalSeconds is { } interval)
            {
                int first = Math.Max(0, (int)Math.Ceiling(beat.Seconds - interval - 0.5));
                for (int second = first; second + 0.5 < beat.Seconds && second < bpm.Length; second++)
                {
                    bpm[second] = Math.Round(60 / interval, 1);
                }
            }
        }

        return bpm;
    }
}
