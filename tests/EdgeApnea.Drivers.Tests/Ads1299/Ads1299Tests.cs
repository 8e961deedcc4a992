using EdgeApnea.Simulator;

namespace EdgeApnea.Drivers.Tests;

[Collection(nameof(RunsAlone))]
public sealed class Ads1299Tests : IElectrodes
{
    private readonly VirtualClock _clock = new();
    private readonly Violations _violations = new();
    private readonly double[] _microvolts = [1_000, -2_500, double.NaN, 40, 0, 0, 0, 0];

    [Theory]
    [InlineData(4, 15)]
    [InlineData(6, 21)]
    [InlineData(8, 27)]
    public void Each_part_is_recognised_and_runs_without_a_violation(int channels, int frameLength)
    {
        Ads1299 chip = Started(Channels(3), new BoardOptions { Ads1299Channels = channels });

        Assert.Equal((channels, frameLength), (chip.ChannelCount, chip.FrameLength));
        Assert.Equal(-2_500, MeanMicrovolts(chip, channel: 1), 0.1);
        chip.Stop();
        Assert.Empty(_violations.Messages);
    }

    [Theory]
    [InlineData(Ads1299Gain.X1)]
    [InlineData(Ads1299Gain.X2)]
    [InlineData(Ads1299Gain.X4)]
    [InlineData(Ads1299Gain.X6)]
    [InlineData(Ads1299Gain.X8)]
    [InlineData(Ads1299Gain.X12)]
    [InlineData(Ads1299Gain.X24)]
    public void Every_gain_gives_the_same_voltage(Ads1299Gain gain) =>
        Assert.Equal(1_000, MeanMicrovolts(Started([new() { Gain = gain }]), channel: 0, gain), 0.3);

    [Fact]
    public void A_shorted_channel_ignores_its_electrodes() =>
        Assert.Equal(0, MeanMicrovolts(Started([new() { Mux = Ads1299Mux.Shorted }]), channel: 0), 0.1);

    [Fact]
    public void A_channel_that_was_not_asked_for_reads_zero() =>
        Assert.Equal(0, MeanMicrovolts(Started(Channels(3)), channel: 3));

    [Theory]
    [InlineData(true, 0b100)]
    [InlineData(false, 0)]
    public void An_electrode_that_is_off_shows_when_it_is_sensed(bool sensed, int expected)
    {
        Ads1299 chip = Started([new(), new(), new() { SensesLeadOff = sensed }]);

        Assert.Equal(expected, new Ads1299Decoder(chip.FrameLength).DetachedChannels(Read(chip, 1), 1));
    }

    [Theory]
    [InlineData(true, 0xEC, 0b11)]
    [InlineData(false, 0xE0, 0)]
    public void The_bias_amplifier_is_on_only_when_it_has_inputs(bool sensed, int config3, int inputs)
    {
        Ads1299Emulator emulator = Emulator();
        var chip = new Ads1299(emulator, emulator, _clock);
        byte[] reply = new byte[14];

        chip.PowerUp();
        chip.Configure(new([new() { SensesBias = sensed }, new() { SensesBias = sensed }]));
        emulator.Transfer([0x23, 11, .. new byte[12]], reply, 0, reply.Length);

        Assert.Equal((config3, inputs, inputs), (reply[2], reply[12], reply[13]));
    }

    [Fact]
    public void The_waits_suit_the_slowest_clock_that_the_datasheet_allows()
    {
        Read(Started(Channels(3), new BoardOptions { Ads1299ClockError = -0.025 }), 10);

        Assert.Empty(_violations.Messages);
    }

    [Fact]
    public void A_chip_that_was_left_converting_is_brought_up_again()
    {
        Ads1299 chip = Started(Channels(1));

        chip.PowerUp();
        chip.Configure(new(Channels(2)));
        chip.Start();

        Assert.Equal(-2_500, MeanMicrovolts(chip, channel: 1), 0.1);
        Assert.Empty(_violations.Messages);
    }

    [Theory]
    [InlineData(0x00, ChipFault.SpiAllZeros,
        "The ADS1299 reads as all 00. Check its supplies, that PWDN, RESET and CLKSEL are high, and DOUT.")]
    [InlineData(0xFF, ChipFault.SpiAllOnes,
        "The ADS1299 reads as all FF. Check that it is fitted, and the CS, SCLK and DOUT wires.")]
    [InlineData(0x92, ChipFault.WrongPart,
        "The ID 0x92 is not an ADS1299's. Check the part, and that SPI is in mode 1.")]
    [InlineData(0x1F, ChipFault.WrongPart,
        "The ID 0x1F is not an ADS1299's. Check the part, and that SPI is in mode 1.")]
    [InlineData(0x3E, ChipFault.SettingNotKept,
        "The ADS1299's register 0x03 reads 0x3E after 0xEC was written. Check DIN, and that SCLK is 4 MHz or less.")]
    public void A_bus_that_always_answers_alike_is_a_named_fault(byte answer, ChipFault fault, string message)
    {
        var chip = new Ads1299(new StuckSpi(answer), Emulator(), _clock);

        ChipException failure = Assert.Throws<ChipException>(() =>
        {
            chip.PowerUp();
            chip.Configure(new(Channels(1)));
        });

        Assert.Equal((fault, message), (failure.Fault, failure.Message));
    }

    [Fact]
    public void Data_ready_that_never_falls_is_a_named_fault()
    {
        var chip = new Ads1299(Emulator(), dataReady: Emulator(), _clock);
        chip.PowerUp();

        Assert.Equal(ChipFault.DataReadyNeverFalls, Assert.Throws<ChipException>(chip.Start).Fault);
    }

    [Fact]
    public void More_channels_than_the_part_has_are_refused()
    {
        var failure = Assert.Throws<ChipException>(() => Started(Channels(5), new() { Ads1299Channels = 4 }));

        Assert.Equal("The ADS1299 has 4 channels, and 5 were asked for. Use fewer.", failure.Message);
    }

    [Fact]
    public void Reading_frames_allocates_nothing()
    {
        Ads1299 chip = Started(Channels(3));
        byte[] block = Read(chip, 1);

        long before = GC.GetAllocatedBytesForCurrentThread();
        chip.ReadFrame(block, 0);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    double IElectrodes.Microvolts(int channel, long nanoseconds) => _microvolts[channel];

    private static Ads1299Channel[] Channels(int count) => [.. Enumerable.Repeat(new Ads1299Channel(), count)];

    private static byte[] Read(Ads1299 chip, int frames)
    {
        byte[] block = new byte[frames * chip.FrameLength];
        for (int frame = 0; frame < frames; frame++)
        {
            chip.ReadFrame(block, frame * chip.FrameLength);
        }

        return block;
    }

    private static double MeanMicrovolts(Ads1299 chip, int channel, Ads1299Gain gain = Ads1299Gain.X24)
    {
        int[] samples = new int[250];
        new Ads1299Decoder(chip.FrameLength).Unpack(Read(chip, samples.Length), samples.Length, channel, samples, 0);
        Ads1299Decoder.ScaleToGain24(gain, samples, 0, samples.Length);
        return samples.Average() * 0.022352;
    }

    private Ads1299Emulator Emulator(BoardOptions? options = null) => new(_clock, this, _violations, options ?? new());

    private Ads1299 Started(Ads1299Channel[] channels, BoardOptions? options = null)
    {
        Ads1299Emulator emulator = Emulator(options);
        var chip = new Ads1299(emulator, emulator, _clock);
        chip.PowerUp();
        chip.Configure(new Ads1299Settings(channels));
        chip.Start();
        return chip;
    }

    private sealed class StuckSpi(byte answer) : ISpiDevice
    {
        public void Transfer(byte[] write, byte[] read, int readOffset, int count) =>
            Array.Fill(read, answer, readOffset, count);
    }
}
