namespace EdgeApnea.Firmware;

/// <summary>Fetches the converter's frames as they come, and tells how many it missed.</summary>
public interface IFrameSource
{
    /// <summary>Whether frames wait for seconds to be read. If not, any work between two reads can lose some.</summary>
    bool IsBuffered { get; }

    /// <summary>Starts the converter, which is configured. Frames are cut to its first so many channels.</summary>
    void Start(int channelCount);

    /// <summary>Fills the run with the next frames. It waits for them: a tenth of a second at most.</summary>
    /// <exception cref="Drivers.ChipException">No frame comes.</exception>
    void Read(FrameRun run);

    /// <summary>Calls <see cref="Drivers.Ads1299.SetBiasSources"/> between two frames.</summary>
    void SetBiasSources(int channels);

    /// <summary>Stops the converter.</summary>
    void Halt();
}
