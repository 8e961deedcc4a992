using MathNet.Numerics.Statistics;

namespace EdgeApnea.Simulator.Tests;

public sealed class Ads1299EmulatorTests : IElectrodes
{
    // A script is SPI transfers in hex, and waits in microseconds after a plus sign.
    private const string Idle = "+130000 11 +3";
    private const string Converting = $"{Idle} 4300E0 +150000 08 10";

    private readonly VirtualClock _clock = new();
    private readonly Violations _violations = new();
    private Ads1299Emulator _chip;

    public Ads1299EmulatorTests() => _chip = new(_clock, this, _violations, new() { Ads1299Channels = 6 });

    [Theory]
    [InlineData("+50000 11", "the wait after power-on was too short")]
    [InlineData($"{Idle} 06 +8 11", "the wait after RESET was too short")]
    [InlineData("+130000 11 +1 200000", "the wait after SDATAC was too short")]
    [InlineData("+130000 200000", "command 20 was sent in continuous mode, with no SDATAC before it")]
    [InlineData($"{Idle} 06 +9 410096", "command 41 was sent in continuous mode, with no SDATAC before it")]
    [InlineData($"{Idle} 07", "command 07 is unknown or not emulated")]
    [InlineData($"{Idle} 410196", "CS rose in the middle of command 41")]
    [InlineData($"{Idle} 410006", "06 was written to register 01, changing a reserved bit")]
    [InlineData($"{Idle} 440013", "13 was written to register 04, changing a reserved bit")]
    [InlineData($"{Idle} 4B0081", "81 was written to register 0B, changing a reserved bit")]
    [InlineData($"{Idle} 4F0040", "40 was written to register 0F, changing a reserved bit")]
    [InlineData($"{Idle} 410097", "97 was written to register 01, a forbidden data rate")]
    [InlineData($"{Idle} 4200C2", "C2 was written to register 02, a forbidden test frequency")]
    [InlineData($"{Idle} 45016070", "70 was written to register 06, a forbidden gain")]
    [InlineData($"{Idle} 450066", "66 was written to register 05, an input that is not emulated")]
    [InlineData($"{Idle} 40003E", "3E was written to register 00, which is read-only")]
    [InlineData($"{Idle} 580000", "00 was written to register 18, which does not exist")]
    [InlineData($"{Idle} 37010000", "register 18 was read, and does not exist")]
    [InlineData($"{Idle} 08 10 +17000 00", "a frame was converted before the reference had been on for 150 ms")]
    [InlineData($"{Idle} 4300E0 08 10 +17000 00", "a frame was converted before the reference had been on for 150 ms")]
    [InlineData($"{Converting} +15000 00", "a frame was read before DRDY fell")]
    [InlineData($"{Converting} +17000 00 +8000 00", "a frame was replaced before it was read")]
    public void What_the_chip_would_not_stand_is_recorded(string script, string violation)
    {
        Run(script);

        Assert.Equal([$"ADS1299: {violation}"], _violations.Messages);
    }

    [Fact]
    public void The_registers_reset_to_the_datasheets_values() => Assert.Equal(
        "3D96C06000" + "6161616161610000" + "00000000000000" + "0F000000",
        Convert.ToHexString(Run($"{Idle} 2017{new string('0', 48)}")[2..]));

    [Theory]
    [InlineData(0, 4_000_000)]
    [InlineData(0.01, 3_960_396)]
    public void Frames_follow_the_chips_own_clock(double error, double periodNanoseconds)
    {
        _chip = new(_clock, this, _violations, new() { Ads1299ClockError = error });
        Run($"{Converting} +17000 00");

        _chip.WaitForLow(10);
        long first = _clock.Nanoseconds;
        Run("00");
        _chip.WaitForLow(10);

        Assert.Equal(periodNanoseconds, _clock.Nanoseconds - first, 1.0);
    }

    [Fact]
    public void A_shorted_input_has_the_datasheets_noise()
    {
        Run(Converting);

        double[] microvolts = [.. Enumerable.Range(0, 2_000).Select(_ => NextSample() * 0.022352)];

        Assert.Equal(0.14, microvolts.StandardDeviation(), 0.01);
        Assert.Empty(_violations.Messages);
    }

    double IElectrodes.Microvolts(int channel, long nanoseconds) => 500;

    private int NextSample()
    {
        _chip.WaitForLow(20);
        byte[] frame = Run("000000000000");
        return ((frame[3] << 24) | (frame[4] << 16) | (frame[5] << 8)) >> 8;
    }

    /// <summary>Returns what the last transfer read.</summary>
    private byte[] Run(string script)
    {
        byte[] read = [];
        foreach (string step in script.Split(' '))
        {
            if (step[0] == '+')
            {
                _clock.WaitMicroseconds(int.Parse(step, provider: null));
                continue;
            }

            read = new byte[step.Length / 2];
            _chip.Transfer(Convert.FromHexString(step), read, 0, read.Length);
        }

        return read;
    }
}
