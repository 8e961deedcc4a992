namespace EdgeApnea.Firmware;

/// <summary>Fetches the converter's frames as they come, and tells how many it missed.</summary>
public interface IFrameSource
{
    /// <summary>Starts the converter, which is configured. Frames are cut to its first so many channels.</summary>
    void Start(int channelCount);

    /// <summary>Fills the run with the next frames. It waits for one when there is none.</summary>
    /// <exception cref="Drivers.ChipException">No frame comes.</exception>
    void Read(FrameRun run);

    /// <summary>Stops the converter.</summary>
    void Halt();
}
