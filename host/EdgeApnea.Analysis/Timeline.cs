using EdgeApnea.Analysis.Oximetry;
using EdgeApnea.Signal;

namespace EdgeApnea.Analysis;

/// <summary>
/// A night's summaries laid out on the clock. Epochs are counted in samples, so on a wearable they run a little
/// shorter or longer than 30 s, and a break leaves a hole between two of them. Here every index is true time.
/// </summary>
public sealed class Timeline
{
    private const int SlotMilliseconds = Sampling.EpochSeconds * 1000;

    /// <param name="epochs">In time order; at least one.</param>
    public Timeline(IReadOnlyList<EpochSummary> epochs)
    {
        ArgumentOutOfRangeException.ThrowIfZero(epochs.Count);
        DurationSeconds = (int)Math.Round(End(epochs[^1]) / 1000.0);
        Epochs = PlaceEpochs(epochs);
        Oximetry = PlaceReadings(epochs);
        Beats = PlaceBeats(epochs);
    }

    public int DurationSeconds { get; }

    /// <summary>For each 30 s, a last partial one too, the epoch that covers its middle; null in a break.</summary>
    public IReadOnlyList<EpochSummary?> Epochs { get; }

    /// <summary>One reading for each second.</summary>
    public IReadOnlyList<OximeterReading> Oximetry { get; }

    /// <summary>In rising order.</summary>
    public IReadOnlyList<Beat> Beats { get; }

    /// <summary>Every desaturation, found once however many indices count them.</summary>
    internal IReadOnlyList<Desaturation> Falls => field ??= Desaturations.Find(Oximetry);

    private static int End(EpochSummary epoch) => epoch.StartMilliseconds + epoch.DurationMilliseconds;

    /// <summary>Clock time for each unit of the epoch's own time.</summary>
    private static double Stretch(EpochSummary epoch) => epoch.DurationMilliseconds / (1000.0 * epoch.Seconds);

    private EpochSummary?[] PlaceEpochs(IReadOnlyList<EpochSummary> epochs)
    {
        var slots = new EpochSummary?[(DurationSeconds + Sampling.EpochSeconds - 1) / Sampling.EpochSeconds];
        int next = 0;
        for (int slot = 0; slot < slots.Length; slot++)
        {
            int start = slot * SlotMilliseconds;
            int middle = start + Math.Min(SlotMilliseconds, End(epochs[^1]) - start) / 2;
            while (End(epochs[next]) <= middle)
            {
                next++;
            }

            slots[slot] = epochs[next].StartMilliseconds <= middle ? epochs[next] : null;
        }

        return slots;
    }

    private OximeterReading[] PlaceReadings(IReadOnlyList<EpochSummary> epochs)
    {
        bool recorded = epochs.Any(epoch => epoch.Oximetry.Quality[0] != Quality.Absent);
        var readings = new OximeterReading[DurationSeconds];
        Array.Fill(readings, new OximeterReading(recorded ? Quality.Lost : Quality.Absent, null, null));
        foreach (EpochSummary epoch in epochs)
        {
            // The seconds whose middle falls within the epoch.
            int first = (epoch.StartMilliseconds + 499) / 1000;
            int end = Math.Min((End(epoch) + 499) / 1000, DurationSeconds);
            for (int second = first; second < end; second++)
            {
                double offset = (second + 0.5 - epoch.StartMilliseconds / 1000.0) / Stretch(epoch);
                readings[second] = OximeterReading.At(epoch.Oximetry, Math.Clamp((int)offset, 0, epoch.Seconds - 1));
            }
        }

        Spo2Noise.Reject(readings);
        FrozenSpo2.Reject(readings);
        return readings;
    }

    private static List<Beat> PlaceBeats(IReadOnlyList<EpochSummary> epochs)
    {
        var beats = new List<Beat>();
        double previous = double.NegativeInfinity;
        int covered = 0;
        bool gap = true;
        foreach (EpochSummary epoch in epochs)
        {
            gap |= epoch.StartMilliseconds > covered;
            covered = End(epoch);
            HeartSummary heart = epoch.Heart;
            for (int i = 0; i < heart.BeatCount; i++)
            {
                double seconds = (epoch.StartMilliseconds + heart.BeatMilliseconds[i] * Stretch(epoch)) / 1000;
                if (seconds > previous)
                {
                    double? interval = gap || heart.BeatFollowsGap[i] ? null : seconds - previous;
                    int? microvolts = heart.BeatMicrovolts[i] > 0 ? heart.BeatMicrovolts[i] : null;
                    beats.Add(new Beat(seconds, interval, microvolts));
                    previous = seconds;
                    gap = false;
                }
            }
        }

        return beats;
    }
}
