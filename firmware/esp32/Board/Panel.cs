using System;
using System.Device.Gpio;
using EdgeApnea.Firmware;
using nanoFramework.Hardware.Esp32;

namespace EdgeApnea.Esp32;

internal sealed class Panel : IPanel
{
    private const int BounceMilliseconds = 30;

    private readonly GpioPin _button;
    private readonly GpioPin _light;

    public Panel(GpioController gpio)
    {
        // Of the two ways to wake, the button has the one that ESP-IDF calls EXT0.
        Presses = Sleep.GetWakeupCause() == Sleep.WakeupCause.Ext0 ? 1 : 0;
        _light = gpio.OpenPin(Pins.Light, PinMode.Output);
        _button = gpio.OpenPin(Pins.Button, PinMode.InputPullUp);
        _button.DebounceTimeout = TimeSpan.FromMilliseconds(BounceMilliseconds);
        _button.ValueChanged += (_, change) => Presses += change.ChangeType == PinEventTypes.Falling ? 1 : 0;
    }

    public bool IsButtonDown => !(bool)_button.Read();

    public int Presses { get; private set; }

    public void SetLight(bool lit) => _light.Write(lit);
}
