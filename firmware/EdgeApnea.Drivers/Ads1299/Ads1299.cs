namespace EdgeApnea.Drivers;

/// <summary>
/// Texas Instruments' ADS1299, -6 and -4 (datasheet SBAS499C), on its internal clock and reference, with the START
/// pin low. Call <see cref="PowerUp"/>, <see cref="Configure"/> and <see cref="Start"/>, then read every frame
/// before the next replaces it. Faults are thrown as <see cref="ChipException"/>.
/// </summary>
/// <param name="spi">Mode 1, at 4 MHz or less so that command bytes need no gaps between them.</param>
public sealed class Ads1299(ISpiDevice spi, IInputPin dataReady, IDelay delay)
{
    public const int MaxChannels = 8;
    public const int MaxFrameLength = Ads1299Decoder.StatusLength + MaxChannels * Ads1299Decoder.SampleLength;

    // The datasheet counts these in clock cycles. Each allows for a clock that is 2.5 % slow.
    private const int PowerOnMicroseconds = 150_000;
    private const int ResetMicroseconds = 10;
    private const int CommandMicroseconds = 3;

    private const int ReferenceStartMicroseconds = 150_000;

    // The first frame at the slowest rate takes 16 ms.
    private const int DataReadyTimeoutMilliseconds = 100;

    private const int IdFamilyMask = 0x1C;
    private const int IdChannelsMask = 0x03;
    private const int Config1Reserved = 0x90;
    private const int Config2Reserved = 0xC0;
    private const int Config2InternalTestSignal = 0x10;
    private const int Config3Reserved = 0x60;
    private const int Config3ReferenceOn = 0x80;
    private const int Config3BiasOnAtMidSupply = 0x0C;
    private const int Config3BiasStatus = 0x01;
    private const int Config4ComparatorsOn = 0x02;
    private const int LoffDirectCurrent6Nanoamps = 0x00;
    private const int LoffAlternating6Nanoamps = 0x02;
    private const int ChannelOffAndShorted = 0x81;
    private const int ChannelGainShift = 4;

    private readonly byte[] _command = new byte[3];
    private readonly byte[] _reply = new byte[3];

    // The chip takes whatever it is sent during a frame as commands.
    private readonly byte[] _zeros = new byte[MaxFrameLength];

    /// <summary>4, 6 or 8, once powered up.</summary>
    public int ChannelCount { get; private set; }

    /// <summary>Bytes in a frame, which has a place for every channel of the part, used or not.</summary>
    public int FrameLength { get; private set; }

    /// <summary>Resets the chip from any state, and finds which part it is.</summary>
    public void PowerUp()
    {
        delay.WaitMicroseconds(PowerOnMicroseconds);
        Reset();
        ChannelCount = ChannelsOfPart(Read(Ads1299Register.Id));
        FrameLength = Ads1299Decoder.StatusLength + ChannelCount * Ads1299Decoder.SampleLength;
    }

    /// <summary>Writes the settings and reads them back. The chip must be stopped.</summary>
    public void Configure(Ads1299Settings settings)
    {
        Ads1299Channel[] channels = settings.Channels;
        if (channels.Length > ChannelCount)
        {
            throw new ChipException(
                ChipFault.WrongPart,
                $"The ADS1299 has {ChannelCount} channels, and {channels.Length} were asked for. Use fewer.");
        }

        int leadOff = 0;
        int bias = 0;
        int testSignal = 0;
        for (int i = 0; i < channels.Length; i++)
        {
            leadOff |= channels[i].SensesLeadOff ? 1 << i : 0;
            bias |= channels[i].SensesBias ? 1 << i : 0;
            testSignal |= channels[i].Mux == Ads1299Mux.TestSignal ? Config2InternalTestSignal : 0;
        }

        Set(Ads1299Register.Config3, Config3Reserved | Config3ReferenceOn | (bias == 0 ? 0 : Config3BiasOnAtMidSupply));
        delay.WaitMicroseconds(ReferenceStartMicroseconds);
        Set(Ads1299Register.Config1, Config1Reserved | (int)settings.DataRate);
        Set(Ads1299Register.Config2, Config2Reserved | testSignal);
        for (int i = 0; i < ChannelCount; i++)
        {
            Set(Ads1299Register.Ch1Set + i, i < channels.Length ? ChannelBits(channels[i]) : ChannelOffAndShorted);
        }

        Set(Ads1299Register.BiasSensP, bias);
        Set(Ads1299Register.BiasSensN, bias);
        Set(Ads1299Register.Loff, settings.AlternatesLeadOff ? LoffAlternating6Nanoamps : LoffDirectCurrent6Nanoamps);
        Set(Ads1299Register.LoffSensP, leadOff);
        Set(Ads1299Register.LoffSensN, leadOff);
        Set(Ads1299Register.Config4, leadOff == 0 ? 0 : Config4ComparatorsOn);
    }

    /// <summary>Stores every register at its address. The chip must be stopped.</summary>
    public void ReadRegisters(int[] values)
    {
        for (var register = Ads1299Register.Id; register <= Ads1299Register.Config4; register++)
        {
            values[(int)register] = Read(register);
        }
    }

    /// <summary>Writes a bit for each channel to a register that drives nothing, and gives what is read back.</summary>
    public int Echo(int bits)
    {
        Exchange((int)Ads1299Command.Wreg + (int)Ads1299Register.LoffFlip, bits);
        return Read(Ads1299Register.LoffFlip);
    }

    /// <summary>Starts converting, and returns when the first frame is ready.</summary>
    public void Start()
    {
        Send(Ads1299Command.Start);
        Send(Ads1299Command.Rdatac);
        AwaitFrame();
    }

    /// <summary>Waits for a frame and stores its bytes, for <see cref="Ads1299Decoder"/> to read.</summary>
    public void ReadFrame(byte[] block, int offset)
    {
        AwaitFrame();
        spi.Transfer(_zeros, block, offset, FrameLength);
    }

    /// <summary>
    /// Changes the channels whose common mode the bias amplifier cancels, a bit for each, while converting goes on.
    /// Call it just after a frame is read.
    /// </summary>
    public void SetBiasSources(int channels)
    {
        Send(Ads1299Command.Sdatac);
        Set(Ads1299Register.BiasSensP, channels);
        Set(Ads1299Register.BiasSensN, channels);
        Send(Ads1299Command.Rdatac);
    }

    /// <summary>Turns the reference, the bias drive and the lead-off currents off, and forgets the settings.</summary>
    public void Reset()
    {
        Send(Ads1299Command.Sdatac);
        Send(Ads1299Command.Reset);
        delay.WaitMicroseconds(ResetMicroseconds);
        Send(Ads1299Command.Sdatac);
    }

    /// <summary>The settings are kept.</summary>
    public void Stop()
    {
        Send(Ads1299Command.Sdatac);
        Send(Ads1299Command.Stop);
    }

    private static int ChannelBits(Ads1299Channel channel) => (int)channel.Gain << ChannelGainShift | (int)channel.Mux;

    private static int ChannelsOfPart(int id)
    {
        if (id == 0x00)
        {
            throw new ChipException(
                ChipFault.SpiAllZeros,
                "The ADS1299 reads as all 00. Check its supplies, that PWDN, RESET and CLKSEL are high, and DOUT.");
        }

        if (id == 0xFF)
        {
            throw new ChipException(
                ChipFault.SpiAllOnes,
                "The ADS1299 reads as all FF. Check that it is fitted, and the CS, SCLK and DOUT wires.");
        }

        if ((id & IdFamilyMask) != IdFamilyMask || (id & IdChannelsMask) == IdChannelsMask)
        {
            throw new ChipException(
                ChipFault.WrongPart,
                $"The ID {ChipException.Hex(id)} is not an ADS1299's. Check the part, and that SPI is in mode 1.");
        }

        return 4 + 2 * (id & IdChannelsMask);
    }

    private void AwaitFrame()
    {
        if (!dataReady.WaitForLow(DataReadyTimeoutMilliseconds))
        {
            throw new ChipException(
                ChipFault.DataReadyNeverFalls,
                "The ADS1299's DRDY does not fall. Check the DRDY wire, that START is low, and the analogue supply.");
        }
    }

    private void Set(Ads1299Register register, int value)
    {
        Exchange((int)Ads1299Command.Wreg + (int)register, value);
        int readOnly = register == Ads1299Register.Config3 ? Config3BiasStatus : 0;
        int found = Read(register) & ~readOnly;
        if (found != value)
        {
            throw new ChipException(
                ChipFault.SettingNotKept,
                $"The ADS1299's register {ChipException.Hex((int)register)} reads {ChipException.Hex(found)} after "
                + $"{ChipException.Hex(value)} was written. Check DIN, and that SCLK is 4 MHz or less.");
        }
    }

    private int Read(Ads1299Register register) => Exchange((int)Ads1299Command.Rreg + (int)register, 0);

    private int Exchange(int opcode, int value)
    {
        const int OneRegister = 0;
        _command[0] = (byte)opcode;
        _command[1] = OneRegister;
        _command[2] = (byte)value;
        spi.Transfer(_command, _reply, 0, 3);
        delay.WaitMicroseconds(CommandMicroseconds);
        return _reply[2];
    }

    private void Send(Ads1299Command command)
    {
        _command[0] = (byte)command;
        spi.Transfer(_command, _reply, 0, 1);
        delay.WaitMicroseconds(CommandMicroseconds);
    }
}
