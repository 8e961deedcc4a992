using EdgeApnea.Protocol;

namespace EdgeApnea.Bench;

/// <summary>
/// A board on the bench. Either way the firmware's own probe and drivers read its chips. A fault of a chip comes back
/// as a problem, and a failure to reach the board is an <see cref="IOException"/>.
/// </summary>
public interface IBoard
{
    string SerialNumber { get; }

    /// <summary>Its leads, mains and LED order; the defaults for a board that keeps none.</summary>
    DeviceSettings Settings { get; }

    /// <summary>Whether a cable ties it to a computer, so that nobody may wear its electrodes.</summary>
    bool IsTethered { get; }

    bool Reaches(Part part);

    Inspection Inspect(Part part);

    void StartProbe(ProbeSetup setup);

    ProbeBlock ReadProbe(int firstFrame, int firstLight);

    void StopProbe();
}
