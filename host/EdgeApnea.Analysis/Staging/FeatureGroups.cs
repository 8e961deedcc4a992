namespace EdgeApnea.Analysis.Staging;

/// <summary>Parts of the network's input that it can do without. tools/neural/staging knows them by number.</summary>
[Flags]
internal enum FeatureGroups
{
    /// <summary>Only the EEG's variance and that of its slope, which are always there.</summary>
    None = 0,

    Bands = 1,
    Wavelet = 2,
    Shape = 4,
    Eog = 8,

    /// <summary>What the product takes from EEG. Its shape carries over badly to other leads and filters.</summary>
    Spectrum = Bands | Wavelet,
}
