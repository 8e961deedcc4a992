using EdgeApnea.Simulator;

namespace EdgeApnea.Drivers.Tests;

public sealed class Max30102Tests : IFinger
{
    private readonly VirtualClock _clock = new();
    private readonly Violations _violations = new();
    private readonly Max30102Emulator _emulator;
    private readonly int[] _red = new int[64];
    private readonly int[] _infrared = new int[64];

    public Max30102Tests() => _emulator = new Max30102Emulator(_clock, this, _violations, new BoardOptions());

    [Fact]
    public void The_defaults_give_25_samples_a_second_without_a_violation()
    {
        Max30102 chip = Started(new());

        Assert.Equal([25, 25, 25], Enumerable.Range(0, 3).Select(_ => ReadAfter(1_000, chip)));
        Assert.Empty(_violations.Messages);
    }

    // The finger returns 100 nA of red and 200 nA of infrared for each mA, and the dark adds 30 counts.
    [Theory]
    [InlineData(5_000, Max30102AdcRange.Nanoamps4096, 32_030)]
    [InlineData(10_000, Max30102AdcRange.Nanoamps4096, 64_030)]
    [InlineData(10_000, Max30102AdcRange.Nanoamps16384, 16_030)]
    [InlineData(0, Max30102AdcRange.Nanoamps4096, 30)]
    [InlineData(51_000, Max30102AdcRange.Nanoamps2048, 262_143)]
    public void Light_follows_the_current_and_the_range(int microamps, Max30102AdcRange range, double counts)
    {
        ReadAfter(100, Started(new() { RedMicroamps = microamps, AdcRange = range }));

        Assert.Equal(counts, _red[0], 10.0);
    }

    [Theory]
    [InlineData(false, 32_030, 128_030)]
    [InlineData(true, 64_030, 64_030)]
    public void Swapping_the_leds_swaps_both_currents_and_samples(bool swapped, double red, double infrared)
    {
        ReadAfter(100, Started(new() { RedMicroamps = 5_000, InfraredMicroamps = 10_000, LedsSwapped = swapped }));

        Assert.Equal(red, _red[0], 10.0);
        Assert.Equal(infrared, _infrared[0], 10.0);
    }

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(1_250, 31, 0)]
    [InlineData(1_290, 32, 0)]
    [InlineData(1_490, 32, 5)]
    [InlineData(9_000, 32, 31)]
    public void An_empty_fifo_is_told_from_a_full_one_and_losses_are_counted(int milliseconds, int count, int lost)
    {
        Max30102 chip = Started(new());

        Assert.Equal((count, lost), (ReadAfter(milliseconds, chip), chip.LostSamples));
        Assert.Equal((0, 0), (ReadAfter(0, chip), chip.LostSamples));
    }

    [Fact]
    public void Samples_that_do_not_fit_wait_for_the_next_read()
    {
        Max30102 chip = Started(new());
        _clock.Advance(VirtualClock.Second);

        Assert.Equal(4, chip.ReadFifo(_red, _infrared, offset: 60));
        Assert.Equal(21, chip.ReadFifo(_red, _infrared, offset: 0));
    }

    [Fact]
    public void A_stopped_chip_takes_no_samples()
    {
        Max30102 chip = Started(new());

        chip.Stop();

        Assert.Equal(0, ReadAfter(5_000, chip));
    }

    [Fact]
    public void A_dip_in_the_supply_is_a_named_fault()
    {
        Max30102 chip = Started(new());

        _emulator.BrownOut();

        Assert.Equal(ChipFault.PowerLost, Assert.Throws<ChipException>(() => ReadAfter(100, chip)).Fault);
    }

    [Fact]
    public void A_rate_too_high_for_the_pulse_width_is_caught_by_reading_back()
    {
        var failure = Assert.Throws<ChipException>(() => Started(new() { SampleRate = Max30102SampleRate.Sps800 }));

        Assert.Equal(
            "The MAX30102's register 0x0A reads 0x2F after 0x33 was written. "
            + "Check the bus, and that the pulse width allows the rate.",
            failure.Message);
    }

    [Fact]
    public void A_current_beyond_the_register_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Started(new() { InfraredMicroamps = 51_200 }));

    [Theory]
    [InlineData(false, 0x15, ChipFault.NoAcknowledge,
        "The MAX30102 does not acknowledge. Check its 1.8 V supply, and that SDA and SCL are pulled up to 3.3 V.")]
    [InlineData(true, 0x11, ChipFault.WrongPart,
        "The part ID 0x11 is not a MAX30102's 0x15. Check which sensor is fitted.")]
    [InlineData(true, 0x15, ChipFault.ResetNeverEnds, "The MAX30102 stays in reset. Check its 1.8 V supply.")]
    public void A_chip_that_does_not_come_up_is_a_named_fault(bool acknowledges, byte id, ChipFault fault, string text)
    {
        var failure = Assert.Throws<ChipException>(new Max30102(new StuckI2c(acknowledges, id), _clock).PowerUp);

        Assert.Equal((fault, text), (failure.Fault, failure.Message));
    }

    (double Red, double Infrared) IFinger.Reflectance(long nanoseconds) => (100, 200);

    private Max30102 Started(Max30102Settings settings)
    {
        var chip = new Max30102(_emulator, _clock);
        chip.PowerUp();
        chip.Configure(settings);
        chip.Start();
        return chip;
    }

    private int ReadAfter(int milliseconds, Max30102 chip)
    {
        _clock.Advance(milliseconds * VirtualClock.Millisecond);
        return chip.ReadFifo(_red, _infrared, 0);
    }

    /// <summary>Gives its part ID, and FF for every other register.</summary>
    private sealed class StuckI2c(bool acknowledges, byte id) : II2cDevice
    {
        public bool Write(byte[] write, int count) => acknowledges;

        public bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount)
        {
            read[0] = write[0] == 0xFF ? id : (byte)0xFF;
            return acknowledges;
        }
    }
}
