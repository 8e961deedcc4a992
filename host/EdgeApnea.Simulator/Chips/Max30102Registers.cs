namespace EdgeApnea.Simulator;

/// <summary>The MAX30102's settings, and what their fields mean. It shares no constant with the driver.</summary>
internal sealed class Max30102Registers(Violations violations)
{
    public const int Mode = 0x09;
    public const int TemperatureConfig = 0x21;

    private const int Enable1 = 0x02;
    private const int Enable2 = 0x03;
    private const int FifoConfig = 0x08;
    private const int Spo2Config = 0x0A;
    private const int Led1 = 0x0C;
    private const int Led2 = 0x0D;
    private const int Slots12 = 0x11;
    private const int Slots34 = 0x12;
    private const int RevisionId = 0xFE;
    private const int PartId = 0xFF;

    private const int Spo2Mode = 3;

    private static readonly int[] RatesHz = [50, 100, 200, 400, 800, 1000, 1600, 3200];
    private static readonly int[] HighestRateOfWidth = [6, 5, 4, 3];

    private readonly byte[] _values = new byte[256];

    /// <summary>In SpO2 mode and not shut down.</summary>
    public bool IsSampling => _values[Mode] == Spo2Mode;

    public int EnabledInterrupts => _values[Enable1];

    public int AlmostFullCount => 32 - (_values[FifoConfig] & 0x0F);

    public int Averaged => 1 << Math.Min(_values[FifoConfig] >> 5, 5);

    public double FifoRateHz => (double)RatesHz[(_values[Spo2Config] >> 2) & 0x07] / Averaged;

    public int FullScaleNanoamps => 2048 << (_values[Spo2Config] >> 5);

    public int ResolutionBits => 15 + (_values[Spo2Config] & 0x03);

    public double RedMilliamps => 0.2 * _values[Led1];

    public double InfraredMilliamps => 0.2 * _values[Led2];

    public void Reset() => Array.Clear(_values);

    public byte Read(int address) => address switch
    {
        RevisionId => 0x03,
        PartId => 0x15,
        >= 0x13 and <= 0x17 => 0xFF,
        _ => _values[address],
    };

    /// <summary>A value that is complained of is not stored.</summary>
    public void Write(int address, byte value)
    {
        if (Complaint(address, value) is { } complaint)
        {
            violations.Add($"MAX30102: {value:X2} was written to register {address:X2}, {complaint}");
            return;
        }

        _values[address] = address == Spo2Config ? LimitRate(value) : value;
    }

    /// <summary>The chip silently replaces a rate that is too high for the pulse width.</summary>
    private static byte LimitRate(int config) =>
        (byte)((config & ~0x1C) | (Math.Min((config >> 2) & 0x07, HighestRateOfWidth[config & 0x03]) << 2));

    private static string? Complaint(int address, int value) => address switch
    {
        _ when WritableBits(address) == 0 => "which is reserved or read-only",
        _ when (value & ~WritableBits(address)) != 0 => "changing a reserved bit",
        Mode when (value & 0x07) is 2 or 7 => "a mode that is not emulated",
        Mode when (value & 0x07) != Spo2Mode && value != 0x80 => "a forbidden mode",
        FifoConfig when (value & 0x10) != 0 => "rollover, which the datasheet leaves undefined",
        _ => null,
    };

    private static int WritableBits(int address) => address switch
    {
        Enable1 => 0xE0,
        Enable2 => 0x02,
        Mode => 0xC7,
        Spo2Config => 0x7F,
        FifoConfig or Led1 or Led2 => 0xFF,
        Slots12 or Slots34 => 0x77,
        TemperatureConfig => 0x01,
        _ => 0,
    };
}
