namespace EdgeApnea.Simulator.Tests;

public sealed class Max30102EmulatorTests : IFinger
{
    // A script is writes in hex, reads as register?count, and waits in milliseconds after a plus sign.
    private const string Sampling = "0A27 0C1F1F 0903";

    private readonly VirtualClock _clock = new();
    private readonly Violations _violations = new();
    private Max30102Emulator _chip;

    public Max30102EmulatorTests() => _chip = new(_clock, this, _violations, new BoardOptions());

    [Theory]
    [InlineData("0A80", "80 was written to register 0A, changing a reserved bit")]
    [InlineData("0420", "20 was written to register 04, changing a reserved bit")]
    [InlineData("3010", "10 was written to register 30, which is reserved or read-only")]
    [InlineData("0901", "01 was written to register 09, a forbidden mode")]
    [InlineData("0907", "07 was written to register 09, a mode that is not emulated")]
    [InlineData("0940 0A27", "register 0A was written before the reset had ended")]
    [InlineData($"{Sampling} +340 04?1", "the FIFO overran")]
    [InlineData($"{Sampling} +15 07?12", "the FIFO was read while empty")]
    [InlineData($"{Sampling} +25 07?7", "a read ended in the middle of a sample")]
    public void What_the_chip_would_not_stand_is_recorded(string script, string violation)
    {
        Run(script);

        Assert.Equal([$"MAX30102: {violation}"], _violations.Messages);
    }

    [Theory]
    [InlineData("00?1", "01")]
    [InlineData("00?1 00?1", "00")]
    [InlineData("FE?3", "031515")]
    [InlineData("0C1F 0940 +2 09?5", "0000000000")]
    [InlineData($"{Sampling} +55 07?12 04?3", "050002")]
    [InlineData($"00?1 0280 080F {Sampling} +165 00?1", "00")]
    [InlineData($"00?1 0280 080F {Sampling} +175 00?1", "80")]
    public void Registers_read_as_the_datasheet_says(string script, string expected) =>
        Assert.Equal(expected, Convert.ToHexString(Run(script)));

    [Fact]
    public void Samples_follow_the_chips_own_clock()
    {
        _chip = new(_clock, this, _violations, new() { Max30102ClockError = -0.1 });

        Assert.Equal([27], Run($"{Sampling} +305 04?1"));
    }

    [Fact]
    public void The_narrowest_pulse_leaves_the_three_lowest_bits_clear()
    {
        byte[] samples = Run("0A24 0C1F1F 0903 +105 07?60");

        Assert.All(samples.Chunk(3), sample => Assert.True(sample[1] > 0 && sample[2] % 8 == 0));
    }

    (double Red, double Infrared) IFinger.Reflectance(long nanoseconds) => (100, 200);

    /// <summary>Returns what the last read gave.</summary>
    private byte[] Run(string script)
    {
        byte[] read = [];
        foreach (string step in script.Split(' '))
        {
            if (step[0] == '+')
            {
                _clock.Advance(int.Parse(step, provider: null) * VirtualClock.Millisecond);
            }
            else if (step.Split('?') is [string register, string count])
            {
                read = new byte[int.Parse(count, provider: null)];
                _chip.WriteRead(Convert.FromHexString(register), 1, read, read.Length);
            }
            else
            {
                _chip.Write(Convert.FromHexString(step), step.Length / 2);
            }
        }

        return read;
    }
}
