using EdgeApnea.Protocol;

namespace EdgeApnea.Devices.Tests;

public class SerialLinkTests
{
    [Fact]
    public void Every_byte_value_crosses_a_serial_port_and_the_port_can_be_used_again()
    {
        byte[] log = new byte[2_000_000];
        new Random(8).NextBytes(log);
        var board = new TestBoard();
        board.Card.Files["00000001.RAW"] = [.. log];
        using var pair = new SerialPair();
        using var served = new ServedPort(board, pair.DevicePort);

        for (int run = 0; run < 2; run++)
        {
            using SerialLink link = SerialLink.Open(pair.HostPort);
            var copy = new MemoryStream();
            DeviceClient.Connect(link, pair.HostPort).Copy(new LogRange(1, LogKind.Raw, 0, log.Length), copy);

            Assert.Equal(log, copy.ToArray());
        }
    }

    [Fact]
    public void A_port_that_is_unplugged_is_reported()
    {
        using var pair = new SerialPair();
        using SerialLink link = SerialLink.Open(pair.HostPort);
        pair.Unplug();

        Assert.Equal(
            $"{pair.HostPort}: the port has gone. Check the cable, and try again.",
            Assert.Throws<DeviceException>(() => DeviceClient.Connect(link, pair.HostPort)).Message);
    }

    [Fact]
    public void A_port_that_is_open_already_is_reported()
    {
        using var pair = new SerialPair();
        using SerialLink first = SerialLink.Open(pair.HostPort);

        Assert.Equal(
            $"{pair.HostPort}: the port is in use. Close the program that has it open, and try again.",
            Assert.Throws<DeviceException>(() => SerialLink.Open(pair.HostPort)).Message);
    }

    [Theory]
    [InlineData(
        "missing", "there is no such port. Plug the device in and give its port, such as /dev/ttyACM0 or COM3.")]
    [InlineData("file", "this is not a serial port. Give the device's port, such as /dev/ttyACM0 or COM3.")]
    [InlineData(".", "this is not a serial port. Give the device's port, such as /dev/ttyACM0 or COM3.")]
    public void A_path_that_is_no_port_is_reported_and_left_as_it_was(string name, string problem)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Ports are not paths on Windows.");
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["file"], "notes");

        Assert.Equal(
            $"{folder[name]}: {problem}", Assert.Throws<DeviceException>(() => SerialLink.Open(folder[name])).Message);
        Assert.Equal("notes", File.ReadAllText(folder["file"]));
    }
}
