using EdgeApnea.Drivers;
using EdgeApnea.Firmware;
using EdgeApnea.Native;

namespace EdgeApnea.Esp32.Tests;

public sealed class BufferedFrameSourceTests
{
    private readonly BufferedFrameSource _source;
    private readonly FrameRun _run = new();

    public BufferedFrameSourceTests()
    {
        var chip = new Chip();
        var converter = new Ads1299(chip, chip, chip);
        converter.PowerUp();
        _source = new BufferedFrameSource(converter);
        Acquisition.Calls.Clear();
    }

    [Fact]
    public void The_driver_sends_its_commands_only_while_the_reader_is_off_the_bus()
    {
        _source.Start(3);
        _source.SetBiasSources(0b101);
        _source.Halt();

        Assert.Equal(
            "08, 10, start 15 3, hold, 11, 4D, 2D, 4E, 2E, 10, release, hold, 11, 0A",
            string.Join(", ", Acquisition.Calls));
    }

    [Theory]
    [InlineData(2, 25, 0b100)]
    [InlineData(25, 0, 0)]
    public void A_run_is_what_the_reader_gives(int lost, int count, int detached)
    {
        Acquisition.Next = [lost, count, detached];

        _source.Read(_run);

        Assert.Equal(
            (lost, count, detached, 5_000_000_000),
            (_run.LostCount, _run.Count, _run.DetachedChannels, _run.EndMicroseconds));
    }

    [Fact]
    public void Silence_is_a_named_fault()
    {
        Acquisition.Next = [0, 0, 0];

        Assert.Equal(ChipFault.DataReadyNeverFalls, Assert.Throws<ChipException>(() => _source.Read(_run)).Fault);
    }

    /// <summary>An ADS1299-4 that reads back what was last written to any register, and at first its ID.</summary>
    private sealed class Chip : ISpiDevice, IInputPin, IDelay
    {
        private byte _register = 0x1C;

        public void Transfer(byte[] write, byte[] read, int readOffset, int count)
        {
            Acquisition.Calls.Add($"{write[0]:X2}");
            _register = write[0] >= 0x40 ? write[2] : _register;
            read[readOffset + count - 1] = _register;
        }

        public bool WaitForLow(int timeoutMilliseconds) => true;

        public void WaitMicroseconds(int microseconds)
        {
        }
    }
}
