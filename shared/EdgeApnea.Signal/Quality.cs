namespace EdgeApnea.Signal;

/// <summary>Whether a stretch of signal can be used, and if not, why. The numbers are stored in logs.</summary>
public enum Quality
{
    /// <summary>The signal was not recorded at all.</summary>
    Absent = 0,

    Good = 1,

    /// <summary>Too many samples are missing.</summary>
    Lost = 2,

    /// <summary>An electrode is off, or the finger is out of the sensor.</summary>
    Detached = 3,

    /// <summary>The signal does not move, or the light has no pulse in it.</summary>
    Flat = 4,

    /// <summary>The signal is at the end of the converter's range.</summary>
    Clipped = 5,

    /// <summary>The signal moves, but not as that kind of signal does.</summary>
    Noisy = 6,
}
