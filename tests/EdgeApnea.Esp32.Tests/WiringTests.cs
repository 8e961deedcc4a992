using System.Text.RegularExpressions;

namespace EdgeApnea.Esp32.Tests;

public sealed partial class WiringTests
{
    private static readonly Dictionary<string, int> PinsByName =
        typeof(Pins).GetFields().ToDictionary(field => field.Name, field => (int)field.GetRawConstantValue()!);

    [Fact]
    public void No_pin_has_two_uses_or_one_that_the_chip_has_for_it()
    {
        // All but the strapping pins, USB, flash and PSRAM, JTAG, the first UART and those that may be at 1.8 V.
        int[] free = [1, 2, .. Enumerable.Range(4, 15), 21, 38];

        Assert.Distinct(PinsByName.Values);
        Assert.Subset(free.ToHashSet(), PinsByName.Values.ToHashSet());
    }

    [Fact]
    public void The_battery_is_on_the_first_ADC_and_the_pins_that_wake_are_RTC_pins()
    {
        Assert.InRange(Pins.Battery, 1, 10);
        Assert.InRange(Pins.Button, 0, 21);
        Assert.InRange(Pins.UsbSense, 0, 21);
    }

    [Fact]
    public void The_manual_gives_the_same_pins()
    {
        string manual = File.ReadAllText(Path.Combine(Repository.Root, "docs/firmware.md"));

        Assert.Equal(
            PinsByName.Select(pin => $"{pin.Value} {pin.Key}").Order(),
            PinRow().Matches(manual).Select(row => $"{row.Groups[1]} {row.Groups[2]}").Order());
    }

    [Fact]
    public void The_host_looks_for_the_same_service()
    {
        string host = File.ReadAllText(
            Path.Combine(Repository.Root, "host/EdgeApnea.Devices/Bluetooth/WearableService.cs"));

        Assert.Contains($"Uuid = new(\"{Gatt.Service}\")", host);
        Assert.Contains($"Requests = new(\"{Gatt.Requests}\")", host);
        Assert.Contains($"Replies = new(\"{Gatt.Replies}\")", host);
    }

    [GeneratedRegex(@"^\| (\d+) \| `(\w+)` \|", RegexOptions.Multiline)]
    private static partial Regex PinRow();
}
