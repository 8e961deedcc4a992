using EdgeApnea.Drivers;

namespace EdgeApnea.Esp32;

/// <summary>What holds for the ADS1299's SPI bus, whichever half of the firmware drives it.</summary>
internal static class ConverterBus
{
    /// <summary>Half of what the driver allows. A frame takes 108 microseconds.</summary>
    public const int ClockHertz = 2_000_000;

    public static ChipException Failure() =>
        new(ChipFault.NoAcknowledge, "The ESP32 could not use the ADS1299's SPI bus. Restart the device.");
}
