namespace EdgeApnea.Drivers;

/// <summary>Opcodes, from section 9.5.3 of the datasheet.</summary>
internal enum Ads1299Command
{
    Reset = 0x06,
    Start = 0x08,
    Stop = 0x0A,

    /// <summary>Read data continuously: the state after a reset, in which registers cannot be reached.</summary>
    Rdatac = 0x10,

    /// <summary>Stop reading data continuously.</summary>
    Sdatac = 0x11,

    // The register's address is added to these two.
    Rreg = 0x20,
    Wreg = 0x40,
}
