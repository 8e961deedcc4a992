namespace EdgeApnea.Signal;

/// <summary>
/// The features of an epoch of EEG or EOG at 100 Hz, in the order that logs store them. A name ending in Qn is the
/// value times 2^n; one ending in Log2Q10 is the value's binary logarithm times 1,024. docs/summariser.md defines them.
/// </summary>
public enum BrainFeature
{
    // Mean power density in µV²/Hz over 0.5-4, 4-8, 8-13, 12-16, 13-30 and 30-50 Hz.
    DeltaLog2Q10,
    ThetaLog2Q10,
    AlphaLog2Q10,
    SigmaLog2Q10,
    BetaLog2Q10,
    GammaLog2Q10,

    /// <summary>In µV².</summary>
    VarianceLog2Q10,

    /// <summary>In µV.</summary>
    InterquartileRangeLog2Q10,
    SkewnessQ9,

    /// <summary>Not the excess: Gaussian noise has a kurtosis of 3.</summary>
    KurtosisLog2Q10,
    ZeroCrossings,

    /// <summary>Hjorth's, by the sample: the first difference has a variance of variance × mobility².</summary>
    MobilityLog2Q10,
    ComplexityLog2Q10,
    HiguchiQ12,
    PetrosianQ15,

    // Bits, of a histogram with that many bins from the lowest sample to the highest.
    HistogramEntropy5Q12,
    HistogramEntropy10Q12,
    HistogramEntropy30Q12,
    HistogramEntropy60Q12,

    // Mean square in µV² of each level of a five-level db4 transform.
    WaveletPowerA5Log2Q10,
    WaveletPowerD5Log2Q10,
    WaveletPowerD4Log2Q10,
    WaveletPowerD3Log2Q10,
    WaveletPowerD2Log2Q10,
    WaveletPowerD1Log2Q10,

    // Entropy in nats of each coefficient's share of its level's energy.
    WaveletEntropyA5Q11,
    WaveletEntropyD5Q11,
    WaveletEntropyD4Q11,
    WaveletEntropyD3Q11,
    WaveletEntropyD2Q11,
    WaveletEntropyD1Q11,
}
