using System.Device.Gpio;
using EdgeApnea.Drivers;

namespace EdgeApnea.Bridges.Tests;

/// <summary>A bridge's pins, with DRDY on every input. Like the real ones, they have no events.</summary>
internal sealed class FakePins(FakeUsb usb, IInputPin dataReady) : GpioDriver
{
    private readonly PinMode[] _modes = new PinMode[8];

    protected override int PinCount => _modes.Length;

    protected override void OpenPin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    protected override void ClosePin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode is PinMode.Input or PinMode.Output;

    protected override PinValue Read(int pinNumber)
    {
        usb.Exchange();
        return dataReady.WaitForLow(0) ? PinValue.Low : PinValue.High;
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        usb.Exchange();
        usb.Events.Add($"AD{pinNumber} {value}");
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        usb.Events.Add("pins closed");
        base.Dispose(disposing);
    }
}
