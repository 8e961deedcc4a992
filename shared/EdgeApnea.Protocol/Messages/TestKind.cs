namespace EdgeApnea.Protocol;

/// <summary>The tests that firmware can run on itself. The numbers are sent.</summary>
public enum TestKind
{
    /// <summary>Whether golden vectors give the same summaries as on a PC, bit for bit.</summary>
    Self = 0,

    /// <summary>Whether the device is fast enough to record.</summary>
    Speed = 1,
}
