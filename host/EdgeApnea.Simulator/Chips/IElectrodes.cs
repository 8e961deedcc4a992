namespace EdgeApnea.Simulator;

/// <summary>What is wired to the ADS1299's inputs.</summary>
internal interface IElectrodes
{
    /// <summary>The voltage across a channel, counted from 0, at a true time. NaN when an electrode is off.</summary>
    double Microvolts(int channel, long nanoseconds);

    /// <summary>From one input of a channel round to the other.</summary>
    double Kilohms(int channel) => 20;
}
