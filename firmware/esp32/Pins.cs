namespace EdgeApnea.Esp32;

/// <summary>
/// The ESP32-S3's GPIO numbers. Tests hold them to hardware/pins.md, which says what each is wired to.
/// </summary>
internal static class Pins
{
    public const int Battery = 1;
    public const int UsbSense = 2;
    public const int Button = 4;
    public const int Light = 5;
    public const int SwitchedPower = 6;

    public const int OximeterData = 8;
    public const int OximeterClock = 9;

    public const int ConverterSelect = 10;
    public const int ConverterDataIn = 11;
    public const int ConverterClock = 12;
    public const int ConverterDataOut = 13;
    public const int ConverterReady = 14;

    public const int CardData = 7;
    public const int CardClock = 15;
    public const int CardCommand = 16;
    public const int CardDetect = 21;

    public const int CableTransmit = 17;
    public const int CableReceive = 18;
}
