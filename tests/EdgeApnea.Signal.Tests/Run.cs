namespace EdgeApnea.Signal.Tests;

/// <summary>Runs a summariser over made-up or recorded samples, and keeps every epoch.</summary>
internal static class Run
{
    public const double MicrovoltsPerCount = Sampling.PicovoltsPerCount / 1e6;

    /// <param name="fill">Given the number of the second; the clock is already set.</param>
    public static List<EpochSummary> Seconds(SummariserSettings settings, int seconds, Action<int, SignalSecond> fill)
    {
        var summariser = new Summariser(settings);
        var second = new SignalSecond();
        var epochs = new List<EpochSummary>();
        for (int number = 0; number < seconds; number++)
        {
            (second.StartMilliseconds, second.EndMilliseconds) = (1000 * number, 1000 * number + 1000);
            fill(number, second);
            if (summariser.Add(second) || (number == seconds - 1 && summariser.Finish()))
            {
                epochs.Add(summariser.Summary.Copy());
            }
        }

        return epochs;
    }

    public static List<BrainSummary> Eeg(double[] microvolts, int rateHz, Action<int, ElectrodeSecond>? spoil = null) =>
    [
        .. Seconds(new() { EegRateHz = rateHz }, microvolts.Length / rateHz, (number, second) =>
        {
            Fill(second.Eeg, microvolts.AsSpan(number * rateHz, rateHz));
            spoil?.Invoke(number, second.Eeg);
        }).Select(epoch => epoch.Eeg),
    ];

    public static List<EpochSummary> Ecg(double[] microvolts, Action<int, ElectrodeSecond>? spoil = null) =>
        Seconds(new() { Heart = SignalForm.Waveform }, microvolts.Length / 250, (number, second) =>
        {
            Fill(second.Ecg, microvolts.AsSpan(number * 250, 250));
            spoil?.Invoke(number, second.Ecg);
        });

    public static List<EpochSummary> ReportedBeats(IReadOnlyList<int> milliseconds, int seconds)
    {
        ILookup<int, int> bySecond = milliseconds.ToLookup(time => time / 1000, time => time % 1000);
        return Seconds(new() { Heart = SignalForm.Reported }, seconds, (number, second) =>
        {
            bySecond[number].ToArray().CopyTo(second.Reported.BeatMilliseconds, 0);
            second.Reported.BeatCount = bySecond[number].Count();
        });
    }

    public static double[] Wave(int seconds, int rateHz, Func<double, double> at) =>
        [.. Enumerable.Range(0, seconds * rateHz).Select(i => at((double)i / rateHz))];

    public static double Sine(double hertz, double seconds) => Math.Sin(Math.Tau * hertz * seconds);

    public static double Unlog(int log2Q10) => Math.Pow(2, log2Q10 / 1024.0);

    private static void Fill(ElectrodeSecond electrode, ReadOnlySpan<double> microvolts)
    {
        (electrode.LostSamples, electrode.Detached) = (0, false);
        for (int i = 0; i < microvolts.Length; i++)
        {
            double counts = Math.Round(microvolts[i] / MicrovoltsPerCount);
            electrode.Samples[i] = (int)Math.Clamp(counts, -Sampling.FullScaleCounts, Sampling.FullScaleCounts);
        }
    }
}
