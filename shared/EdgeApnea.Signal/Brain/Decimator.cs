namespace EdgeApnea.Signal;

/// <summary>Brings EEG or EOG from 250 to 100 Hz and takes the mains out of it.</summary>
internal sealed class Decimator(IFastLoops? fast = null)
{
    private readonly MainsFilter _filter = MainsFilter.Create(fast);
    private readonly int[] _filtered = new int[Sampling.ElectrodeRateHz];

    public void Settle(int sample) => _filter.Settle(sample);

    /// <summary>Turns one second of input into 100 samples.</summary>
    public void Decimate(int[] input, int[] output)
    {
        int[] filtered = _filtered;
        _filter.Filter(input, filtered, 0);

        // Of every five samples keep the first, and the middle of a cubic through the other four (0.7 % low at 30 Hz).
        for (int i = 0, kept = 0; i < Sampling.ElectrodeRateHz; i += 5)
        {
            int middleQ4 = 9 * (filtered[i + 2] + filtered[i + 3]) - filtered[i + 1] - filtered[i + 4];
            output[kept++] = filtered[i];
            output[kept++] = (middleQ4 + 8) >> 4;
        }
    }
}
