namespace EdgeApnea.Drivers;

/// <summary>Addresses, from section 9.6 of the datasheet.</summary>
internal enum Ads1299Register
{
    Id = 0x00,
    Config1 = 0x01,
    Config2 = 0x02,
    Config3 = 0x03,
    Loff = 0x04,

    /// <summary>CH2SET to CH8SET follow it.</summary>
    Ch1Set = 0x05,
    BiasSensP = 0x0D,
    BiasSensN = 0x0E,
    LoffSensP = 0x0F,
    LoffSensN = 0x10,
    LoffFlip = 0x11,
    Config4 = 0x17,
}
