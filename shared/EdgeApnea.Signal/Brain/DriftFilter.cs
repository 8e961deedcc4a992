namespace EdgeApnea.Signal;

/// <summary>
/// A first-order high-pass filter at 100 Hz with a time constant of 1 s (0.16 Hz), as EEG amplifiers have.
/// </summary>
internal sealed class DriftFilter
{
    private long _baselineQ16;

    public void Settle(int sample) => _baselineQ16 = (long)sample << 16;

    /// <summary>Filters one second. Input that fits 24 bits gives output that fits 25.</summary>
    public void Filter(int[] input, int[] output, int outputOffset)
    {
        long baselineQ16 = _baselineQ16;
        for (int i = 0; i < Sampling.FeatureRateHz; i++)
        {
            long aboveQ16 = ((long)input[i] << 16) - baselineQ16;
            baselineQ16 += aboveQ16 / Sampling.FeatureRateHz;
            output[outputOffset + i] = (int)(aboveQ16 >> 16);
        }

        _baselineQ16 = baselineQ16;
    }
}
