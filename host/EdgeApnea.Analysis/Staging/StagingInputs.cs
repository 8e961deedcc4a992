using EdgeApnea.Analysis.Inference;

namespace EdgeApnea.Analysis.Staging;

/// <summary>One row of the network's input.</summary>
/// <param name="Hertz">
/// For the binary logarithm of a power, roughly where in the spectrum it lies; else 0. The network takes such rows
/// relative to the night's median variance, and training shifts them as another filter would.
/// </param>
/// <param name="Value">Null where the epoch lacks that part.</param>
internal sealed record StagingRow(FeatureGroups Group, double Hertz, Func<StagingEpoch, double?> Value);

/// <summary>Lays out a night for the network, in training as in use. A change needs a new format version.</summary>
internal static class StagingInputs
{
    /// <summary>Far below any amplifier's noise. It only keeps the logarithm of a rounded zero finite.</summary>
    private const double LeastPower = 1e-6;

    public static IReadOnlyList<double> WaveletHertz { get; } = [0.8, 2.3, 4.7, 9, 18, 36];

    /// <summary>The first row of the EEG, and the first of the EOG, is that channel's variance.</summary>
    public static IReadOnlyList<StagingRow> Rows { get; } =
    [
        .. Size(FeatureGroups.None, epoch => epoch.Eeg),
        Power(FeatureGroups.Bands, 1.5, epoch => epoch.Eeg.Bands?.Delta),
        Power(FeatureGroups.Bands, 6, epoch => epoch.Eeg.Bands?.Theta),
        Power(FeatureGroups.Bands, 10, epoch => epoch.Eeg.Bands?.Alpha),
        Power(FeatureGroups.Bands, 18, epoch => epoch.Eeg.Bands?.Beta),
        Power(FeatureGroups.Bands, 40, epoch => epoch.Eeg.Bands?.Gamma),
        .. Series.Of(BrainMeasures.WaveletLevelCount, Wavelet).SelectMany(rows => rows),
        .. Shape(FeatureGroups.Shape, epoch => epoch.Eeg),
        .. Size(FeatureGroups.Eog, epoch => epoch.Eog),
        .. Shape(FeatureGroups.Eog, epoch => epoch.Eog),
    ];

    /// <summary>
    /// One night × rows × epochs. A row is NaN throughout unless it was asked for and every epoch has it: features
    /// that came and went could tell the network something that the signal does not.
    /// </summary>
    public static Tensor From(IReadOnlyList<StagingEpoch> epochs, FeatureGroups groups)
    {
        var inputs = new Tensor(1, Rows.Count, epochs.Count);
        for (int row = 0; row < Rows.Count; row++)
        {
            if (!groups.HasFlag(Rows[row].Group) || !TryFill(inputs.Row(row), Rows[row], epochs))
            {
                inputs.Row(row).Fill(float.NaN);
            }
        }

        return inputs;
    }

    private static bool TryFill(Span<float> values, StagingRow row, IReadOnlyList<StagingEpoch> epochs)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (row.Value(epochs[i]) is not { } value)
            {
                return false;
            }

            values[i] = (float)value;
        }

        return true;
    }

    private static StagingRow[] Size(FeatureGroups group, Func<StagingEpoch, BrainMeasures?> channel) =>
    [
        Power(group, 2, epoch => channel(epoch)?.Variance),
        Power(group, 20, epoch => SlopeVariance(channel(epoch))),
    ];

    private static StagingRow[] Wavelet(int level) =>
    [
        Power(FeatureGroups.Wavelet, WaveletHertz[level], epoch => epoch.Eeg.Wavelet?[level].Power),
        new(FeatureGroups.Wavelet, 0, epoch => epoch.Eeg.Wavelet?[level].Entropy),
    ];

    private static StagingRow[] Shape(FeatureGroups group, Func<StagingEpoch, BrainMeasures?> channel)
    {
        return
        [
            Power(group, 35, epoch => CurvatureVariance(channel(epoch))),
            Power(group, 2, epoch => Square(channel(epoch)?.Shape?.InterquartileRange)),
            Plain(shape => Math.Sqrt(Math.Abs(shape.Skewness))), // Without its sign, since a lead may be reversed.
            Plain(shape => Math.Log2(shape.Kurtosis)),
            Plain(shape => Math.Log2(shape.ZeroCrossings + 10)),
            Plain(shape => shape.Higuchi),
            Plain(shape => shape.Petrosian),
            Plain(shape => shape.CoarseEntropy),
            Plain(shape => shape.FineEntropy),
        ];

        StagingRow Plain(Func<WaveShape, double> value) =>
            new(group, 0, epoch => channel(epoch)?.Shape is { } shape ? value(shape) : null);
    }

    private static StagingRow Power(FeatureGroups group, double hertz, Func<StagingEpoch, double?> power) =>
        new(group, hertz, epoch => power(epoch) is { } value ? Math.Log2(Math.Max(value, LeastPower)) : null);

    private static double? SlopeVariance(BrainMeasures? channel) => channel?.Variance * Square(channel?.Mobility);

    private static double? CurvatureVariance(BrainMeasures? channel) =>
        SlopeVariance(channel) * Square(channel?.Mobility * channel?.Shape?.Complexity);

    private static double? Square(double? value) => value * value;
}
