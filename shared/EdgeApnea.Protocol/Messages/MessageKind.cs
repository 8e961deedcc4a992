namespace EdgeApnea.Protocol;

/// <summary>The numbers are sent. Replies have the top bit set, so that neither end answers its own echo.</summary>
public enum MessageKind
{
    Hello = 0x01,
    ListNights = 0x02,
    Read = 0x03,
    SetClock = 0x04,
    GetSettings = 0x05,
    SetSettings = 0x06,
    GetDigest = 0x07,
    Erase = 0x08,
    SetPasskey = 0x09,
    StartTest = 0x0A,
    GetTest = 0x0B,
    Inspect = 0x0C,
    StartProbe = 0x0D,
    GetProbe = 0x0E,
    StopProbe = 0x0F,
    SetBaudRate = 0x10,
    GetCrcs = 0x12,
    GetSensors = 0x13,
    GetUpdate = 0x18,
    OfferUpdate = 0x19,
    UpdatePiece = 0x1A,
    InstallUpdate = 0x1B,
    KeepUpdate = 0x1C,

    Done = 0x80,
    Status = 0x81,
    Nights = 0x82,
    Data = 0x83,
    Settings = 0x85,
    Digest = 0x87,
    Test = 0x8B,
    Inspection = 0x8C,
    Probe = 0x8E,

    /// <summary>As <see cref="Data"/>, in a frame that ends in a CRC-32.</summary>
    DataWithCrc = Frame.CrcKind,
    Crc = 0x92,
    Sensors = 0x93,
    Update = 0x98,
    Refusal = 0xFF,
}
