// nanoFramework.Hardware.Esp32 1.6.42
namespace nanoFramework.Hardware.Esp32;

public enum EspNativeError { OK = 0 }

public enum DeviceFunction
{
    SPI1_MOSI = 0x10100, SPI1_MISO, SPI1_CLOCK,
    I2C1_DATA = 0x20100, I2C1_CLOCK,
    COM2_TX = 0x30200, COM2_RX,
    SDMMC1_CLOCK = 0x80100, SDMMC1_COMMAND, SDMMC1_D0,
}

public class Configuration
{
    public static extern void SetPinFunction(int pin, DeviceFunction value);
}

public class HighResTimer
{
    public static extern ulong GetCurrent();
}

public class Sleep
{
    public enum WakeupMode { AnyHigh = 1 }

    public enum WakeupCause { Ext0 = 2 }

    public enum WakeupGpioPin : ulong { }

    public static extern EspNativeError EnableWakeupByPin(WakeupGpioPin pin, int level);
    public static extern EspNativeError EnableWakeupByMultiPins(WakeupGpioPin pins, WakeupMode mode);
    public static extern WakeupCause GetWakeupCause();
    public static extern void StartDeepSleep();
}
