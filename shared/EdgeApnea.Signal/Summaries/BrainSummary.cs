using System;

namespace EdgeApnea.Signal;

/// <summary>One epoch of EEG or EOG.</summary>
public sealed class BrainSummary(int featureCount)
{
    public const int EegFeatureCount = (int)BrainFeature.WaveletEntropyD1Q11 + 1;

    /// <summary>EOG goes without the wavelet features.</summary>
    public const int EogFeatureCount = (int)BrainFeature.WaveletPowerA5Log2Q10;

    public Quality Quality { get; set; }

    public int LostSamples { get; set; }

    /// <summary>
    /// Indexed by <see cref="BrainFeature"/>. Each fits 16 bits. All are 0 unless the quality is good.
    /// </summary>
    public int[] Features { get; } = new int[featureCount];

    public int this[BrainFeature feature]
    {
        get => Features[(int)feature];
        set => Features[(int)feature] = value;
    }

    internal void CopyTo(BrainSummary other)
    {
        other.Quality = Quality;
        other.LostSamples = LostSamples;
        Array.Copy(Features, other.Features, Features.Length);
    }
}
