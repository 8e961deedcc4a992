using System.Device.Gpio;
using EdgeApnea.Drivers;
using EdgeApnea.Firmware;

namespace EdgeApnea.Esp32;

/// <summary>It spins, since the shortest sleep outlasts two frames. Other managed threads still get turns.</summary>
internal sealed class DataReadyPin(GpioController gpio, IClock clock) : IInputPin
{
    private readonly GpioPin _pin = gpio.OpenPin(Pins.ConverterReady, PinMode.InputPullUp);

    public bool WaitForLow(int timeoutMilliseconds)
    {
        long end = clock.Microseconds + timeoutMilliseconds * 1_000L;
        bool isLast = false;
        while ((bool)_pin.Read())
        {
            if (isLast)
            {
                return false;
            }

            // One more look once the time is up, in case this thread slept through it.
            isLast = clock.Microseconds >= end;
        }

        return true;
    }
}
