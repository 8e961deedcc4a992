namespace EdgeApnea.Simulator;

/// <summary>The source of one night's signals.</summary>
internal interface ISleeper
{
    int DurationSeconds { get; }

    /// <summary>Called once for each second of the night, in order.</summary>
    void Draw(int second, BodySignals body);
}
