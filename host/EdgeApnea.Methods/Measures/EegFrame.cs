using System.Numerics;
using EdgeApnea.Methods.Features;
using MathNet.Numerics.Statistics;

namespace EdgeApnea.Methods.Measures;

internal enum Decomposition
{
    Variational,
    BandPass,
    None,
}

/// <summary>Mahmud's: a frame of one lead, without its offset or its scale, as modes laid end to end.</summary>
internal sealed record EegFrame(Decomposition Decomposition) : Measure
{
    public const int Seconds = 10;
    public const int RateHz = 128;

    private const int Modes = 5;

    /// <summary>Delta, theta, alpha, sigma and beta lie between them.</summary>
    private static readonly double[] EdgesHz = [0.25, 4, 8, 12, 16, 40];

    internal override int? StretchSeconds => Seconds;

    internal override Func<double, double[]> On(Excerpts recording, double[] starts) => start =>
    {
        double[] samples = recording.Samples(Leads[0], start, Seconds);
        (double mean, double deviation) = samples.MeanStandardDeviation();
        double[] frame = [.. samples.Select(sample => (sample - mean) / deviation)];
        return !frame.All(double.IsFinite) ? [double.NaN] : Decomposition switch
        {
            Decomposition.Variational => [.. VariationalModes.Of(frame, Modes).SelectMany(mode => mode)],
            Decomposition.BandPass => Bands(Spectra.Of(frame)),
            _ => frame,
        };
    };

    private static double[] Bands(Complex[] bins) =>
    [
        .. from band in EdgesHz.Zip(EdgesHz.Skip(1))
           from value in Spectra.Analytic(bins, RateHz, band.First, band.Second)
           select value.Real,
    ];
}
