namespace EdgeApnea.Protocol;

/// <summary>What led to a <see cref="Gap"/>. The numbers are stored in logs.</summary>
public enum GapCause
{
    /// <summary>A loss of power, the watchdog, or a reset from the serial port.</summary>
    Restart = 0,
    Card = 1,
    Converter = 2,
}
