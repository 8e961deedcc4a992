namespace EdgeApnea.Protocol;

/// <summary>Where a night's signals came from. The numbers are stored in logs.</summary>
public enum SignalOrigin
{
    Worn = 0,

    /// <summary>A file played through emulated chips.</summary>
    Replayed = 1,

    /// <summary>Made up by the simulator: nobody's night.</summary>
    Synthetic = 2,
}
