using System.Device.Adc;
using System.Device.Gpio;
using EdgeApnea.Firmware;
using Esp32Sleep = nanoFramework.Hardware.Esp32.Sleep;

namespace EdgeApnea.Esp32;

internal sealed class BoardPower : IPower
{
    /// <summary>The first converter's channels start at GPIO 1.</summary>
    private const int BatteryChannel = Pins.Battery - 1;

    /// <summary>Twice the nominal 3,100 mV, for the divider. The runtime applies no calibration.</summary>
    private const int FullScaleMillivolts = 6_200;
    private const int FullScaleCounts = 4_095;
    private const int Readings = 8;

    /// <summary>No cell that runs the board reads this low or this high: the divider is missing or broken.</summary>
    private const int LowestMillivolts = 2_000;
    private const int HighestMillivolts = 5_000;

    private readonly AdcChannel _battery = new AdcController().OpenChannel(BatteryChannel);
    private readonly GpioPin _usb;
    private readonly GpioPin _switchedPower;

    /// <summary>Turns on the supplies of the chips and the card.</summary>
    public BoardPower(GpioController gpio)
    {
        // With the pull-up, a divider that is missing or cut off reads as USB power.
        _usb = gpio.OpenPin(Pins.UsbSense, PinMode.InputPullUp);
        _switchedPower = gpio.OpenPin(Pins.SwitchedPower, PinMode.Output);
        _switchedPower.Write(true);
    }

    public bool IsOnUsb => (bool)_usb.Read();

    public int ReadBatteryMillivolts()
    {
        int counts = 0;
        for (int i = 0; i < Readings; i++)
        {
            counts += _battery.ReadValue();
        }

        int millivolts = counts * FullScaleMillivolts / (Readings * FullScaleCounts);
        return millivolts is > LowestMillivolts and < HighestMillivolts ? millivolts : 0;
    }

    /// <summary>Waking restarts the program. It stays awake if it could not be woken.</summary>
    public void Sleep()
    {
        const Esp32Sleep.WakeupGpioPin Button = (Esp32Sleep.WakeupGpioPin)(1L << Pins.Button);
        const Esp32Sleep.WakeupGpioPin Usb = (Esp32Sleep.WakeupGpioPin)(1L << Pins.UsbSense);
        if (Esp32Sleep.EnableWakeupByPin(Button, level: 0) == 0
            && Esp32Sleep.EnableWakeupByMultiPins(Usb, Esp32Sleep.WakeupMode.AnyHigh) == 0)
        {
            _switchedPower.Write(false);
            Esp32Sleep.StartDeepSleep();
        }
    }
}
