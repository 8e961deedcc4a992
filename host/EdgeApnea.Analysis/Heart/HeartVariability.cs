using EdgeApnea.Signal;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Heart;

/// <summary>The night's medians of the figures that the summariser gives for each 30 s.</summary>
/// <param name="Spectrum">Null when there were never five minutes of beats.</param>
public sealed record HeartVariability(
    double MeanRrMilliseconds,
    double SdnnMilliseconds,
    double RmssdMilliseconds,
    double Pnn50Percent,
    HeartSpectrum? Spectrum)
{
    /// <summary>Null when no epoch had enough intervals.</summary>
    internal static HeartVariability? Of(Timeline timeline)
    {
        HrvSummary[] epochs = [.. timeline.Epochs.OfType<EpochSummary>().Select(epoch => epoch.Heart.Hrv)];
        HrvSummary[] intervals = [.. epochs.Where(hrv => hrv.HasIntervals)];
        HrvSummary[] spectra = [.. epochs.Where(hrv => hrv.HasSpectrum)];
        return intervals.Length == 0 ? null : new HeartVariability(
            Median(intervals, hrv => hrv.MeanRrMillisecondsQ3 / 8.0),
            Median(intervals, hrv => hrv.SdnnMillisecondsQ4 / 16.0),
            Median(intervals, hrv => hrv.RmssdMillisecondsQ4 / 16.0),
            Median(intervals, hrv => hrv.Pnn50Permille / 10.0),
            spectra.Length == 0 ? null : new HeartSpectrum(
                Power(spectra, hrv => hrv.VlfLog2Q10),
                Power(spectra, hrv => hrv.LfLog2Q10),
                Power(spectra, hrv => hrv.HfLog2Q10)));
    }

    private static double Power(HrvSummary[] spectra, Func<HrvSummary, int> log2Q10) =>
        Math.Pow(2, Median(spectra, hrv => log2Q10(hrv) / 1024.0));

    private static double Median(HrvSummary[] epochs, Func<HrvSummary, double> figure) =>
        ArrayStatistics.MedianInplace(Series.Of(epochs.Length, i => figure(epochs[i])));
}

/// <summary>Power in ms² over 0.003-0.04, 0.04-0.15 and 0.15-0.4 Hz.</summary>
public sealed record HeartSpectrum(double Vlf, double Lf, double Hf);
