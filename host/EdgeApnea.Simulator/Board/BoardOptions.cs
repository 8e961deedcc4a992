namespace EdgeApnea.Simulator;

/// <summary>The ways in which one sound board differs from another.</summary>
internal sealed record BoardOptions
{
    public string SerialNumber { get; init; } = "SIMULATED-0001";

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

    /// <summary>The most by which a channel's gain is off, as a share.</summary>
    public double GainSpread { get; init; }

    /// <summary>The most offset that a channel has.</summary>
    public double OffsetMicrovolts { get; init; }

    /// <summary>Against the datasheet's typical noise.</summary>
    public double NoiseFactor { get; init; } = 1;

    public double AnalogueVolts { get; init; } = 5;

    public double Celsius { get; init; } = 25;

    public BoardFault Fault { get; init; }

    /// <summary>One board of a batch: sound but for the fault, and anywhere within its chips' tolerances.</summary>
    public static BoardOptions OfBatch(int seed, BoardFault fault = BoardFault.None)
    {
        var random = new SeededRandom(-seed);
        (double clockError, double volts) = (random.Between(-0.0045, 0.0045), random.Between(4.85, 5.15));
        return new()
        {
            Seed = seed,
            Fault = fault,
            IsBuffered = true,
            Ads1299ClockError = fault == BoardFault.SlowClock ? -0.03 : clockError,
            Max30102ClockError = random.Between(-0.015, 0.015),
            LedsSwapped = fault == BoardFault.SwappedLeds,
            LightReturn = random.Between(0.6, 1.5),
            GainSpread = 0.005,
            OffsetMicrovolts = 120,
            NoiseFactor = random.Between(0.9, 1.25),
            AnalogueVolts = fault == BoardFault.LowSupply ? 4.4 : volts,
            Celsius = random.Between(20, 35),
        };
    }
}
