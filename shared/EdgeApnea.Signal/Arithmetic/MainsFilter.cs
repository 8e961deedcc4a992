namespace EdgeApnea.Signal;

/// <summary>
/// A fourth-order low-pass filter at 250 Hz whose zeros lie on 50 and 60 Hz, so it removes either mains frequency and
/// guards the step down to 100 Hz at once. It is flat within 0.1 dB to 35 Hz, 3 dB down at 38 Hz, 40 dB down or more
/// from 49 to 61 Hz and 20 dB down or more above. Its gain for a constant is exactly 1.
/// </summary>
internal class MainsFilter
{
    /// <summary>The delay of a QRS complex.</summary>
    public const int DelayMilliseconds = 9;

    // Two sections with Q28 coefficients: y = outer (x + x2) + middle x1 + back1 y1 + back2 y2.
    protected const int Outer60 = 58_144_826;
    protected const int Middle60 = -7_301_889;
    protected const int Back1Of60 = 245_915_655;
    protected const int Back2Of60 = -86_467_962;
    protected const int Outer50 = 143_182_383;
    protected const int Middle50 = -88_491_579;
    protected const int Back1Of50 = 287_989_851;
    protected const int Back2Of50 = -217_427_582;

    private long _input1;
    private long _input2;
    private long _between1;
    private long _between2;
    private long _output1;
    private long _output2;

    public static MainsFilter Create(IFastLoops? fast) => fast is null ? new MainsFilter() : fast.NewMainsFilter();

    /// <summary>
    /// Starts as if the input had always had this value, so that an electrode's offset does not ring.
    /// </summary>
    public virtual void Settle(int sample) =>
        _input1 = _input2 = _between1 = _between2 = _output1 = _output2 = sample;

    /// <summary>Filters one second. Input that fits 24 bits gives output that fits 26, and sums under 2^56.</summary>
    public virtual void Filter(int[] input, int[] output, int outputOffset)
    {
        // As locals they load in one instruction; a 64-bit constant takes two.
        long outer60 = Outer60;
        long middle60 = Middle60;
        long back1Of60 = Back1Of60;
        long back2Of60 = Back2Of60;
        long outer50 = Outer50;
        long middle50 = Middle50;
        long back1Of50 = Back1Of50;
        long back2Of50 = Back2Of50;
        long half = 1 << 27;

        long x1 = _input1;
        long x2 = _input2;
        long m1 = _between1;
        long m2 = _between2;
        long y1 = _output1;
        long y2 = _output2;

        // Two samples a turn: the older of each pair of states is overwritten, so none has to be moved.
        for (int i = 0; i < Sampling.ElectrodeRateHz; i += 2)
        {
            long x = input[i];
            long m = (outer60 * (x + x2) + middle60 * x1 + back1Of60 * m1 + back2Of60 * m2 + half) >> 28;
            y2 = (outer50 * (m + m2) + middle50 * m1 + back1Of50 * y1 + back2Of50 * y2 + half) >> 28;
            output[outputOffset + i] = (int)y2;

            x2 = x;
            m2 = m;
            x = input[i + 1];
            m = (outer60 * (x + x1) + middle60 * x2 + back1Of60 * m2 + back2Of60 * m1 + half) >> 28;
            y1 = (outer50 * (m + m1) + middle50 * m2 + back1Of50 * y2 + back2Of50 * y1 + half) >> 28;
            output[outputOffset + i + 1] = (int)y1;

            x1 = x;
            m1 = m;
        }

        _input1 = x1;
        _input2 = x2;
        _between1 = m1;
        _between2 = m2;
        _output1 = y1;
        _output2 = y2;
    }
}
