using EdgeApnea.Signal;

namespace EdgeApnea.Analysis.Tests.Apnea;

/// <summary>Synthetic nights drawn from two curves of time in seconds. Null in a curve is missing signal.</summary>
internal static class DrawnNight
{
    public static double? Absent(double _) => null;

    public static double? SteadySpo2(double seconds) => 96 + 0.3 * Math.Sin(seconds / 40);

    /// <summary>A fall of 8 points every minute.</summary>
    public static double? CyclingSpo2(double seconds) => 92 + 4 * Math.Cos(Math.Tau * seconds / 60);

    /// <summary>RR seconds that follow calm breathing.</summary>
    public static double? BreathingRr(double seconds) => 1 + 0.04 * Math.Sin(Math.Tau * seconds / 4);

    public static Timeline Of(int seconds, Func<double, double?> spo2Percent, Func<double, double?> rrSeconds)
    {
        var summariser = new Summariser(new() { Heart = SignalForm.Reported, Oximetry = SignalForm.Reported });
        var epochs = new List<EpochSummary>();
        double beat = 0.5;
        for (int index = 0; index < seconds; index++)
        {
            var second = new SignalSecond { StartMilliseconds = 1000 * index, EndMilliseconds = 1000 * (index + 1) };
            second.Reported.Spo2Tenths = (int)Math.Round(10 * spo2Percent(index) ?? 0);
            for (; beat < index + 1; beat += rrSeconds(beat) ?? 1)
            {
                if (rrSeconds(beat) is not null)
                {
                    second.Reported.BeatMilliseconds[second.Reported.BeatCount++] = (int)(1000 * (beat - index));
                }
            }

            if (summariser.Add(second) || (index == seconds - 1 && summariser.Finish()))
            {
                epochs.Add(summariser.Summary.Copy());
            }
        }

        return new Timeline(epochs);
    }
}
