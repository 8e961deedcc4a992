namespace EdgeApnea.Protocol;

/// <summary>How the oximeter samples during a probe. The numbers are sent.</summary>
public enum ProbeLight
{
    None = 0,

    /// <summary>25 a second, with 4,096 nA at full scale.</summary>
    AsInANight = 1,

    /// <summary>
    /// 100 a second, with 8,192 nA at full scale, which is where the datasheet limits the dark level.
    /// </summary>
    Fast = 2,
}
