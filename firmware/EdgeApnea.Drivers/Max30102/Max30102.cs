using System;

namespace EdgeApnea.Drivers;

/// <summary>
/// Maxim's MAX30102 (datasheet 19-7740) in SpO2 mode, polled, so that its INT pin needs no wire. Call
/// <see cref="PowerUp"/>, <see cref="Configure"/> and <see cref="Start"/>, then read the FIFO before it fills.
/// Faults are thrown as <see cref="ChipException"/>.
/// </summary>
/// <param name="i2c">At <see cref="Address"/>, at 400 kHz or less.</param>
public sealed class Max30102(II2cDevice i2c, IDelay delay)
{
    public const int Address = 0x57;

    /// <summary>1.28 s at 25 samples a second.</summary>
    public const int FifoDepth = 32;

    private const int ExpectedPartId = 0x15;
    private const int SampleLength = 6;
    private const int HighByteMask = 0x03;
    private const int MicroampsPerStep = 200;
    private const int MaxMicroamps = 255 * MicroampsPerStep;

    // The datasheet gives no time for a reset.
    private const int ResetPolls = 100;
    private const int ResetPollMicroseconds = 1_000;

    /// <summary>The datasheet gives 29 ms as typical, and no most.</summary>
    private const int TemperatureMicroseconds = 60_000;

    private const int TemperatureEnable = 0x01;
    private const int InterruptAlmostFull = 0x80;
    private const int InterruptPowerReady = 0x01;
    private const int ModeShutdown = 0x80;
    private const int ModeReset = 0x40;
    private const int ModeSpo2 = 0x03;
    private const int AveragingShift = 5;
    private const int AdcRangeShift = 5;
    private const int SampleRateShift = 2;

    private readonly byte[] _request = new byte[2];
    private readonly byte[] _reply = new byte[FifoDepth * SampleLength];
    private bool _ledsSwapped;

    /// <summary>
    /// How many samples the chip dropped after those that the last <see cref="ReadFifo"/> gave. It counts no further
    /// than 31.
    /// </summary>
    public int LostSamples { get; private set; }

    /// <summary>Checks the part, and resets it from any state.</summary>
    public void PowerUp()
    {
        int id = Read(Max30102Register.PartId);
        if (id != ExpectedPartId)
        {
            throw new ChipException(
                ChipFault.WrongPart,
                $"The part ID {ChipException.Hex(id)} is not a MAX30102's 0x15. Check which sensor is fitted.");
        }

        Write(Max30102Register.ModeConfiguration, ModeReset);
        AwaitReset();

        // Reading clears the flag of this power-up, so that a later one shows.
        Read(Max30102Register.InterruptStatus1);
    }

    /// <summary>Writes the settings and reads them back. The pulse width must allow the rate.</summary>
    public void Configure(Max30102Settings settings)
    {
        _ledsSwapped = settings.LedsSwapped;
        SetCurrents(settings.RedMicroamps, settings.InfraredMicroamps);

        // With the other bits 0, a full FIFO keeps its oldest samples, and "almost full" means full.
        Set(Max30102Register.FifoConfiguration, (int)settings.Averaging << AveragingShift);
        Set(Max30102Register.InterruptEnable1, InterruptAlmostFull);
        Set(
            Max30102Register.Spo2Configuration,
            (int)settings.AdcRange << AdcRangeShift
            | (int)settings.SampleRate << SampleRateShift
            | (int)settings.PulseWidth);
    }

    /// <summary>As in <see cref="Max30102Settings"/>. The chip may be sampling.</summary>
    public void SetCurrents(int redMicroamps, int infraredMicroamps)
    {
        int red = CurrentSteps(redMicroamps);
        int infrared = CurrentSteps(infraredMicroamps);
        Set(Max30102Register.Led1Pa, _ledsSwapped ? infrared : red);
        Set(Max30102Register.Led2Pa, _ledsSwapped ? red : infrared);
    }

    /// <summary>Empties the FIFO and starts sampling.</summary>
    public void Start()
    {
        Write(Max30102Register.FifoWrPtr, 0);
        Write(Max30102Register.OvfCounter, 0);
        Write(Max30102Register.FifoRdPtr, 0);
        Set(Max30102Register.ModeConfiguration, ModeSpo2);
    }

    /// <summary>
    /// Moves the waiting samples, as 18-bit counts, to the arrays from the offset on, and returns how many. Any that
    /// do not fit stay in the FIFO.
    /// </summary>
    public int ReadFifo(int[] red, int[] infrared, int offset)
    {
        int waiting = CountWaiting();
        int count = waiting < red.Length - offset ? waiting : red.Length - offset;
        if (count == 0)
        {
            // The chip keeps its count of lost samples until one is read.
            LostSamples = 0;
            return 0;
        }

        ReadBurst(Max30102Register.FifoData, count * SampleLength);
        byte[] bytes = _reply;
        int[] led1 = _ledsSwapped ? infrared : red;
        int[] led2 = _ledsSwapped ? red : infrared;
        for (int at = 0, end = offset + count; offset < end; offset++, at += SampleLength)
        {
            led1[offset] = ((bytes[at] & HighByteMask) << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
            led2[offset] = ((bytes[at + 3] & HighByteMask) << 16) | (bytes[at + 4] << 8) | bytes[at + 5];
        }

        return count;
    }

    /// <summary>Lets samples gather.</summary>
    public void Wait(int microseconds) => delay.WaitMicroseconds(microseconds);

    public int ReadRevision() => Read(Max30102Register.RevisionId);

    /// <summary>Of the die, and not of the skin.</summary>
    public int ReadSixteenthsCelsius()
    {
        Write(Max30102Register.TempConfiguration, TemperatureEnable);
        delay.WaitMicroseconds(TemperatureMicroseconds);
        int degrees = Read(Max30102Register.TempInteger);
        return 16 * (degrees < 0x80 ? degrees : degrees - 0x100) + (Read(Max30102Register.TempFraction) & 0x0F);
    }

    /// <summary>Turns the LEDs off and sleeps. The settings are kept.</summary>
    public void Stop() => Set(Max30102Register.ModeConfiguration, ModeShutdown | ModeSpo2);

    private static int CurrentSteps(int microamps) => microamps is >= 0 and <= MaxMicroamps
        ? microamps / MicroampsPerStep
        : throw new ArgumentOutOfRangeException(nameof(microamps), "An LED takes 0 to 51,000 microamps.");

    private static ChipException NoAcknowledge() => new(
        ChipFault.NoAcknowledge,
        "The MAX30102 does not acknowledge. Check its 1.8 V supply, and that SDA and SCL are pulled up to 3.3 V.");

    private void AwaitReset()
    {
        for (int poll = 0; poll < ResetPolls; poll++)
        {
            delay.WaitMicroseconds(ResetPollMicroseconds);
            if ((Read(Max30102Register.ModeConfiguration) & ModeReset) == 0)
            {
                return;
            }
        }

        throw new ChipException(ChipFault.ResetNeverEnds, "The MAX30102 stays in reset. Check its 1.8 V supply.");
    }

    private int CountWaiting()
    {
        // One burst from address 0 gives the flags and the pointers, each at its address.
        ReadBurst(Max30102Register.InterruptStatus1, (int)Max30102Register.FifoData);
        int flags = _reply[(int)Max30102Register.InterruptStatus1];
        if ((flags & InterruptPowerReady) != 0)
        {
            throw new ChipException(
                ChipFault.PowerLost,
                "The MAX30102 lost power, and its settings with it. Check its cable and its supply's capacitors.");
        }

        LostSamples = _reply[(int)Max30102Register.OvfCounter];
        int waiting = (_reply[(int)Max30102Register.FifoWrPtr] - _reply[(int)Max30102Register.FifoRdPtr])
            & (FifoDepth - 1);

        // The pointers are equal both when the FIFO is empty and when it is full.
        return waiting == 0 && (LostSamples > 0 || (flags & InterruptAlmostFull) != 0) ? FifoDepth : waiting;
    }

    private void Set(Max30102Register register, int value)
    {
        Write(register, value);
        int found = Read(register);
        if (found != value)
        {
            throw new ChipException(
                ChipFault.SettingNotKept,
                $"The MAX30102's register {ChipException.Hex((int)register)} reads {ChipException.Hex(found)} after "
                + $"{ChipException.Hex(value)} was written. Check the bus, and that the pulse width allows the rate.");
        }
    }

    private void Write(Max30102Register register, int value)
    {
        _request[0] = (byte)register;
        _request[1] = (byte)value;
        if (!i2c.Write(_request, 2))
        {
            throw NoAcknowledge();
        }
    }

    private int Read(Max30102Register register)
    {
        ReadBurst(register, 1);
        return _reply[0];
    }

    private void ReadBurst(Max30102Register first, int count)
    {
        _request[0] = (byte)first;
        if (!i2c.WriteRead(_request, 1, _reply, count))
        {
            throw NoAcknowledge();
        }
    }
}
