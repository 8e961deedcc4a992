using System.Globalization;

namespace EdgeApnea.Esp32.Tests;

public sealed class PinMapTests
{
    private static readonly Row[] Map =
    [
        .. from cells in HardwareFiles.Table("pins.md", "GPIO")
           select new Row(int.Parse(cells[0], CultureInfo.InvariantCulture), cells[1], cells[2], cells[3].Split(", ")),
    ];

    private static Circuit Board => Circuit.Wearable;

    private static Part Module => Board["U401"];

    public static TheoryData<int> MappedPins => [.. Map.Select(row => row.Gpio)];

    [Fact]
    public void The_firmware_has_the_maps_pins_and_no_others() =>
        Assert.Equal(
            Map.Select(row => $"{row.Name} = {row.Gpio}").Order(),
            typeof(Pins).GetFields().Select(field => $"{field.Name} = {field.GetRawConstantValue()}").Order());

    [Fact]
    public void No_pin_has_two_uses() => Assert.Distinct(Map.Select(row => row.Gpio));

    [Theory]
    [InlineData("strapping", new[] { 0, 3, 45, 46 })]
    [InlineData("USB", new[] { 19, 20 })]
    [InlineData("flash and PSRAM", new[] { 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37 })]
    [InlineData("JTAG", new[] { 39, 40, 41, 42 })]
    [InlineData("the first UART", new[] { 43, 44 })]
    [InlineData("1.8 V on some modules", new[] { 47, 48 })]
    public void No_pin_is_one_that_the_chip_has_a_use_for(string use, int[] taken) =>
        Assert.Empty(Map.Where(row => taken.Contains(row.Gpio)).Select(row => $"GPIO {row.Gpio} is for {use}"));

    [Fact]
    public void The_battery_is_on_the_first_ADC_and_the_pins_that_wake_are_RTC_pins()
    {
        Assert.InRange(Pins.Battery, 1, 10);
        Assert.InRange(Pins.Button, 0, 21);
        Assert.InRange(Pins.UsbSense, 0, 21);
    }

    [Theory]
    [MemberData(nameof(MappedPins))]
    public void The_schematic_takes_a_pin_where_the_map_says(int gpio)
    {
        Row row = Map.Single(each => each.Gpio == gpio);
        Net net = Module[$"IO{gpio}"];
        Assert.Equal([row.Net], net.Names);

        foreach (Part resistor in row.Path[..^1].Select(reference => Board[reference]))
        {
            Assert.Contains(net, resistor.Nets);
            net = resistor.Beyond(net);
        }

        string[] end = row.Path[^1].Split(' ');
        Assert.Same(net, Board[end[0]][end[1]]);
    }

    [Fact]
    public void The_schematic_wires_no_other_pin_but_the_boot_button_and_the_service_USB()
    {
        string[] others = ["3V3", "GND", "EN", "IO0", "IO19", "IO20"];

        Assert.Equal(
            Map.Select(row => $"IO{row.Gpio}").Concat(others).Order(),
            Module.Pins.Where(pin => Board.On(pin.Net).Count() > 1).Select(pin => pin.Name).Distinct().Order());
        Assert.Equal(["R402", "SW402", "U401"], Board.On(Module["IO0"]).Select(part => part.Reference).Order());
        Assert.Same(Board["J401"]["D-"], Module["IO19"]);
        Assert.Same(Board["J401"]["D+"], Module["IO20"]);
    }

    [Fact]
    public void The_guide_to_modules_gives_the_same_pins() =>
        Assert.Equal(
            Map.Select(row => $"{row.Gpio} {row.Net}").Order(),
            HardwareFiles.Table("wiring.md", "GPIO").Select(cells => $"{cells[0]} {cells[1]}").Order());

    private sealed record Row(int Gpio, string Name, string Net, string[] Path);
}
