namespace EdgeApnea.Simulator;

/// <summary>The ways in which one sound board differs from another.</summary>
internal sealed record BoardOptions
{
    /// <summary>For noise, and for the electrodes' offset, drift and hum.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>4, 6 or 8.</summary>
    public int Ads1299Channels { get; init; } = 8;

    /// <summary>0.01 is a clock that runs 1 % fast.</summary>
    public double Ads1299ClockError { get; init; }

    /// <summary>As <see cref="Ads1299ClockError"/>.</summary>
    public double Max30102ClockError { get; init; }

    /// <summary>As on some clone oximeter boards, the first LED is the infrared one.</summary>
    public bool LedsSwapped { get; init; }

    /// <summary>The light that comes back from the finger, as a share of the usual.</summary>
    public double LightReturn { get; init; } = 1;

    /// <summary>Whether its runtime image has the native acquisition. Without it the firmware polls.</summary>
    public bool IsBuffered { get; init; }
}
