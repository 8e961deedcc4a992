using System;
using System.Device.Gpio;
using System.IO;
using System.Threading;
using nanoFramework.Hardware.Esp32;
using nanoFramework.System.IO.FileSystem;

namespace EdgeApnea.Esp32;

/// <summary>A microSD socket on the ESP32's SD controller, one bit wide, with a switch that closes on a card.</summary>
internal sealed class SdSlot : ICardSlot
{
    private const int EventMilliseconds = 50;

    private readonly GpioPin _detect;
    private readonly SDCard _card;

    public SdSlot(GpioController gpio)
    {
        Configuration.SetPinFunction(Pins.CardClock, DeviceFunction.SDMMC1_CLOCK);
        Configuration.SetPinFunction(Pins.CardCommand, DeviceFunction.SDMMC1_COMMAND);
        Configuration.SetPinFunction(Pins.CardData, DeviceFunction.SDMMC1_D0);
        _card = new SDCard(new SDCardMmcParameters { dataWidth = SDCard.SDDataWidth._1_bit });

        // The library's own detection would unmount from another thread, with files open.
        _detect = gpio.OpenPin(Pins.CardDetect, PinMode.InputPullUp);
        _detect.DebounceTimeout = TimeSpan.FromMilliseconds(EventMilliseconds);
        _detect.ValueChanged += (_, _) => Changes++;
    }

    public string Root => @"D:\";

    public bool HasCard => !(bool)_detect.Read();

    public int Changes { get; private set; }

    public void Mount()
    {
        if (_card.IsMounted)
        {
            _card.Unmount();

            // The library hears of this on its event thread, and then closes whatever is open on the drive.
            Thread.Sleep(EventMilliseconds);
        }

        _card.Mount();
    }

    public bool IsMissingFile(IOException failure) =>
        failure.ErrorCode == IOException.IOExceptionErrorCode.FileNotFound;
}
