namespace EdgeApnea.Simulator;

/// <summary>
/// The ADS1299's register file, and what its fields mean. It shares no constant with the driver, so that a slip in
/// one is not repeated in the other.
/// </summary>
internal sealed class Ads1299Registers
{
    public const int Config1 = 0x01;

    private const int Id = 0x00;
    private const int Config2 = 0x02;
    private const int Config3 = 0x03;
    private const int Loff = 0x04;
    private const int Ch1Set = 0x05;
    private const int Ch8Set = 0x0C;
    private const int BiasSensP = 0x0D;
    private const int LoffSensP = 0x0F;
    private const int LoffSensN = 0x10;
    private const int LoffFlip = 0x11;
    private const int LoffStatP = 0x12;
    private const int LoffStatN = 0x13;
    private const int Gpio = 0x14;
    private const int Misc1 = 0x15;
    private const int Misc2 = 0x16;
    private const int Config4 = 0x17;

    private static readonly int[] Gains = [1, 2, 4, 6, 8, 12, 24];

    private readonly byte[] _values = new byte[Config4 + 1];
    private readonly Violations _violations;

    public Ads1299Registers(int channelCount, Violations violations)
    {
        ChannelCount = channelCount;
        _violations = violations;
        Reset();
    }

    public int ChannelCount { get; }

    public int RateHz => 16_000 >> (_values[Config1] & 0x07);

    public bool ReferenceOn => (_values[Config3] & 0x80) != 0;

    public bool IsPoweredDown(int channel) => (_values[Ch1Set + channel] & 0x80) != 0;

    public int Gain(int channel) => Gains[(_values[Ch1Set + channel] >> 4) & 0x07];

    public int Mux(int channel) => _values[Ch1Set + channel] & 0x07;

    /// <summary>
    /// The test signal's level at a cycle of the chip's clock. An external one is not wired, so it is 0.
    /// </summary>
    public double TestMicrovolts(double cycle) => (_values[Config2] & 0x10) == 0 ? 0
        : 4.5e6 / 2400 * ((_values[Config2] & 0x04) == 0 ? 1 : 2)
          * ((_values[Config2] & 0x03) is < 3 and var rate && (((long)cycle >> (20 - rate)) & 1) == 1 ? 1 : -1);

    /// <summary>
    /// The share of the alternating lead-off current that flows round a channel: 0 while there is none.
    /// </summary>
    public double AlternatingShare(int channel) => (_values[Loff] & 0x03) == 0
        ? 0
        : (((_values[LoffSensP] >> channel) & 1) + ((_values[LoffSensN] >> channel) & 1)) / 2.0;

    /// <summary>Sets LOFF_STATP and LOFF_STATN from the channels that are open, and returns a frame's status.</summary>
    public int CompareLeads(int openChannels)
    {
        int seen = (_values[Config4] & 0x02) != 0 ? openChannels : 0;
        _values[LoffStatP] = (byte)(seen & _values[LoffSensP]);
        _values[LoffStatN] = (byte)(seen & _values[LoffSensN]);
        return 0xC00000 | (_values[LoffStatP] << 12) | (_values[LoffStatN] << 4);
    }

    public void Reset()
    {
        Array.Clear(_values);
        _values[Id] = (byte)(0x3C | ((ChannelCount - 4) / 2));
        _values[Config1] = 0x96;
        _values[Config2] = 0xC0;
        _values[Config3] = 0x60;
        _values.AsSpan(Ch1Set, ChannelCount).Fill(0x61);
        _values[Gpio] = 0x0F;
    }

    public byte Read(int address)
    {
        if (address > Config4)
        {
            _violations.Add($"ADS1299: register {address:X2} was read, and does not exist");
            return 0;
        }

        return _values[address];
    }

    /// <summary>A value that is complained of is not stored.</summary>
    public void Write(int address, byte value)
    {
        if (Complaint(address, value) is { } complaint)
        {
            _violations.Add($"ADS1299: {value:X2} was written to register {address:X2}, {complaint}");
            return;
        }

        const int BiasStat = 0x01;
        _values[address] = (byte)(address == Config3 ? value & ~BiasStat : value);
    }

    private string? Complaint(int address, int value)
    {
        (int reservedMask, int reservedValue) = ReservedBits(address);
        bool isChannel = address is >= Ch1Set and <= Ch8Set;
        return address switch
        {
            > Config4 => "which does not exist",
            Id or LoffStatP or LoffStatN => "which is read-only",
            _ when (value & reservedMask) != reservedValue => "changing a reserved bit",
            Config1 when (value & 0x07) == 7 => "a forbidden data rate",
            Config2 when (value & 0x03) == 2 => "a forbidden test frequency",
            _ when isChannel && (value & 0x70) == 0x70 => "a forbidden gain",
            _ when isChannel && (value & 0x0F) is not (0 or 1 or 3 or 4 or 5) => "an input that is not emulated",
            Misc1 when value != 0 => "a common reference, which is not emulated",
            Loff when (value & 0x03) != 0 && (value & 0x0F) != 0x02 => "an AC lead-off that is not emulated",
            Config4 when (value & 0x08) != 0 => "single-shot mode, which is not emulated",
            _ => null,
        };
    }

    private (int Mask, int Value) ReservedBits(int address) => address switch
    {
        Config1 => (0x98, 0x90),
        Config2 => (0xE8, 0xC0),
        Config3 => (0x60, 0x60),
        Loff => (0x10, 0),
        >= Ch1Set and <= Ch8Set when address - Ch1Set >= ChannelCount => (0xFF, 0),
        >= BiasSensP and <= LoffFlip => (0xFF << ChannelCount, 0),
        Misc1 => (0xDF, 0),
        Misc2 => (0xFF, 0),
        Config4 => (0xF5, 0),
        _ => (0, 0),
    };
}
