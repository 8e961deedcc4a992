using System;

namespace EdgeApnea.Signal;

/// <summary>SpO2 and pulse for each second of one epoch.</summary>
public sealed class OximetrySummary
{
    public int LostSamples { get; set; }

    /// <summary>Absent for the seconds that a partial epoch lacks.</summary>
    public Quality[] Quality { get; } = new Quality[Sampling.EpochSeconds];

    /// <summary>Tenths of a percent, up to 1,000; 0 unless that second's quality is good.</summary>
    public int[] Spo2Tenths { get; } = new int[Sampling.EpochSeconds];

    /// <summary>Up to 250; 0 where there is none, which can also be so in a good second.</summary>
    public int[] PulseBpm { get; } = new int[Sampling.EpochSeconds];

    internal void CopyTo(OximetrySummary other)
    {
        other.LostSamples = LostSamples;
        Array.Copy(Quality, other.Quality, Sampling.EpochSeconds);
        Array.Copy(Spo2Tenths, other.Spo2Tenths, Sampling.EpochSeconds);
        Array.Copy(PulseBpm, other.PulseBpm, Sampling.EpochSeconds);
    }
}
