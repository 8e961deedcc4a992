namespace EdgeApnea.Drivers;

/// <summary>Addresses, from the datasheet's register map.</summary>
internal enum Max30102Register
{
    InterruptStatus1 = 0x00,
    InterruptEnable1 = 0x02,
    FifoWrPtr = 0x04,
    OvfCounter = 0x05,
    FifoRdPtr = 0x06,
    FifoData = 0x07,
    FifoConfiguration = 0x08,
    ModeConfiguration = 0x09,
    Spo2Configuration = 0x0A,
    Led1Pa = 0x0C,
    Led2Pa = 0x0D,
    TempInteger = 0x1F,
    TempFraction = 0x20,
    TempConfiguration = 0x21,
    RevisionId = 0xFE,
    PartId = 0xFF,
}
