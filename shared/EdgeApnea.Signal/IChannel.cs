namespace EdgeApnea.Signal;

/// <summary>Turns one signal into its part of the epoch summary. Channels share no state.</summary>
internal interface IChannel
{
    void Add(SignalSecond second);

    /// <summary>Writes the summary of the 1 to 30 seconds added since the last call.</summary>
    void CloseEpoch();
}
