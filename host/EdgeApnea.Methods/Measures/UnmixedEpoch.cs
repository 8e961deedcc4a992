using EdgeApnea.Methods.Features;
using EdgeApnea.Methods.Learning;
using EdgeApnea.Recordings;
using MathNet.Numerics.LinearAlgebra;

namespace EdgeApnea.Methods.Measures;

/// <summary>Pan's: the features of each independent component of the leads, which are at one rate.</summary>
internal sealed record UnmixedEpoch : Measure
{
    public const int Seconds = 30;

    private const int MostEpochsForIca = 40;

    internal override int? StretchSeconds => Seconds;

    internal override bool NeedsScale => true;

    internal override Func<double, double[]> On(Excerpts recording, double[] starts)
    {
        Matrix<double>[] sample = Leads.Length == 1 ? [] :
        [
            .. starts.Shuffled().Select(start => Filtered(recording, start))
                .OfType<Matrix<double>>()
                .Take(MostEpochsForIca),
        ];
        Matrix<double> unmixing = sample.Length == 0
            ? CreateMatrix.DenseIdentity<double>(Leads.Length)
            : Infomax.Unmixing(sample.Aggregate((before, next) => before.Append(next)))
                ?? throw new RecordingException(recording.Path, "one channel is a copy or a mixture of the others.");
        return start => Filtered(recording, start) is { } mixed
            ? [.. (unmixing * mixed).ToRowArrays().SelectMany(row => EpochFeatures.Of(Band(row)))]
            : [double.NaN];
    }

    private BandPassed Band(double[] samples) => BandPassed.Of(samples, Leads[0].RateHz);

    /// <summary>Null for an epoch that lacks signal.</summary>
    private Matrix<double>? Filtered(Excerpts recording, double start) =>
        Leads.Select(lead => recording.Samples(lead, start, Seconds)).ToArray() is var rows
        && rows.All(row => row.All(double.IsFinite))
            ? CreateMatrix.DenseOfRowArrays(rows.Select(row => Band(row).Samples))
            : null;
}
