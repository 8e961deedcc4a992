using EdgeApnea.Drivers;

namespace EdgeApnea.Simulator;

/// <summary>
/// An ADS1299 as seen at its SPI and DRDY pins, powered since the clock's zero. Frames are made when they are read,
/// and a wait for DRDY jumps the clock.
/// </summary>
internal sealed class Ads1299Emulator : ISpiDevice, IInputPin
{
    public const double NominalClockHz = 2_048_000;

    private const long ByteNanoseconds = 2_000;
    private const long ReferenceStartNanoseconds = 150 * VirtualClock.Millisecond;

    private const byte Nop = 0x00;
    private const byte Reset = 0x06;
    private const byte Start = 0x08;
    private const byte Stop = 0x0A;
    private const byte Rdatac = 0x10;
    private const byte Sdatac = 0x11;
    private const byte Rreg = 0x20;
    private const byte Wreg = 0x40;

    private readonly VirtualClock _clock;
    private readonly Violations _violations;
    private readonly Ads1299Registers _registers;
    private readonly Ads1299Converter _converter;
    private readonly double _cycleNanoseconds;
    private readonly byte[] _frame;
    private readonly BoardFault _fault;

    private (long Until, string After) _busy;
    private long _referenceReadyAt;
    private bool _continuous = true;
    private bool _converting;
    private long _firstFrameAt;
    private double _frameNanoseconds;
    private long _framesTaken;

    public Ads1299Emulator(VirtualClock clock, IElectrodes electrodes, Violations violations, BoardOptions options)
    {
        _clock = clock;
        _violations = violations;
        _registers = new Ads1299Registers(options.Ads1299Channels, violations);
        _converter = new Ads1299Converter(_registers, electrodes, options);
        _fault = options.Fault;
        _cycleNanoseconds = VirtualClock.Second / (NominalClockHz * (1 + options.Ads1299ClockError));
        _frame = new byte[_converter.FrameLength];
        _busy = (Cycles(1 << 18), "power-on");
    }

    /// <summary>When DRDY falls, or fell, for the frame to be read next.</summary>
    public long NextFrameAt => _converting && _fault != BoardFault.NoDrdy ? FrameAt(_framesTaken) : long.MaxValue;

    /// <summary>As it stands, seen from outside and with no command.</summary>
    public int Register(int address) => _registers.Read(address);

    /// <summary>A dip in the supply. The firmware cannot know when it was, so no wait after it is asked for.</summary>
    public void BrownOut()
    {
        _registers.Reset();
        (_continuous, _converting) = (true, false);
    }

    public bool WaitForLow(int timeoutMilliseconds)
    {
        long timeout = timeoutMilliseconds * VirtualClock.Millisecond;
        long wait = Math.Max(0, NextFrameAt - _clock.Nanoseconds);
        _clock.Advance(Math.Min(wait, timeout));
        return wait <= timeout;
    }

    public void Transfer(byte[] write, byte[] read, int readOffset, int count)
    {
        if (_fault == BoardFault.NoAds1299)
        {
            read.AsSpan(readOffset, count).Fill(0xFF);
            return;
        }

        if (_clock.Nanoseconds < _busy.Until)
        {
            _violations.Add($"ADS1299: the wait after {_busy.After} was too short");
        }

        ReadOnlySpan<byte> din = write.AsSpan(0, count);
        Span<byte> dout = read.AsSpan(readOffset, count);
        bool hasCommands = din.ContainsAnyExcept(Nop);
        dout.Clear();
        if (_continuous)
        {
            ShiftOutFrame(dout, wanted: !hasCommands);
        }

        _clock.Advance(count * ByteNanoseconds);
        for (int at = 0; hasCommands && at < count;)
        {
            at += Execute(din[at..], dout[at..]);
        }
    }

    private void ShiftOutFrame(Span<byte> dout, bool wanted)
    {
        if (NextFrameAt <= _clock.Nanoseconds)
        {
            TakeLatestFrame(wanted);
        }
        else if (wanted)
        {
            _violations.Add("ADS1299: a frame was read before DRDY fell");
        }

        _frame.AsSpan(0, Math.Min(_frame.Length, dout.Length)).CopyTo(dout);
    }

    private void TakeLatestFrame(bool wanted)
    {
        long latest = Math.Max(_framesTaken, (long)((_clock.Nanoseconds - _firstFrameAt) / _frameNanoseconds));
        if (wanted && latest > _framesTaken && _framesTaken > 0)
        {
            _violations.Add("ADS1299: a frame was replaced before it was read");
        }

        if (!_registers.ReferenceOn || FrameAt(latest) < _referenceReadyAt)
        {
            _violations.Add("ADS1299: a frame was converted before the reference had been on for 150 ms");
        }

        _converter.Convert(FrameAt(latest), _frame);
        _framesTaken = latest + 1;
    }

    /// <summary>Carries out the command that the bytes open with, and returns how many of them it took.</summary>
    private int Execute(ReadOnlySpan<byte> din, Span<byte> dout)
    {
        byte opcode = din[0];
        if (_continuous && opcode is not (Nop or Sdatac))
        {
            _violations.Add($"ADS1299: command {opcode:X2} was sent in continuous mode, with no SDATAC before it");
            return din.Length;
        }

        switch (opcode)
        {
            case Nop:
                break;
            case Reset:
                BrownOut();
                _busy = (_clock.Nanoseconds + Cycles(18), "RESET");
                break;
            case Start when !_converting:
                RestartFilter();
                break;
            case Start:
                break;
            case Stop:
                _converting = false;
                break;
            case Rdatac:
                _continuous = true;
                break;
            case Sdatac:
                _continuous = false;
                _busy = (_clock.Nanoseconds + Cycles(4), "SDATAC");
                break;
            case >= Rreg and < Wreg + 0x20:
                return AccessRegisters(din, dout);
            default:
                _violations.Add($"ADS1299: command {opcode:X2} is unknown or not emulated");
                break;
        }

        return 1;
    }

    private int AccessRegisters(ReadOnlySpan<byte> din, Span<byte> dout)
    {
        if (din.Length < 2 || din.Length < 3 + din[1])
        {
            _violations.Add($"ADS1299: CS rose in the middle of command {din[0]:X2}");
            return din.Length;
        }

        int length = 3 + din[1];
        for (int at = 2, address = din[0] & 0x1F; at < length; at++, address++)
        {
            if (din[0] < Wreg)
            {
                dout[at] = _registers.Read(address);
            }
            else
            {
                WriteRegister(address, din[at]);
            }
        }

        return length;
    }

    private void WriteRegister(int address, byte value)
    {
        if (!_registers.ReferenceOn)
        {
            _referenceReadyAt = _clock.Nanoseconds + ReferenceStartNanoseconds;
        }

        _registers.Write(address, value);
        if (address == Ads1299Registers.Config1 && _converting)
        {
            RestartFilter();
        }
    }

    private void RestartFilter()
    {
        // The filter takes four periods and nine cycles to settle.
        _frameNanoseconds = NominalClockHz / _registers.RateHz * _cycleNanoseconds;
        _firstFrameAt = _clock.Nanoseconds + (long)(4 * _frameNanoseconds) + Cycles(9);
        _framesTaken = 0;
        _converting = true;
    }

    private long FrameAt(long index) => _firstFrameAt + (long)(index * _frameNanoseconds);

    private long Cycles(int count) => (long)Math.Ceiling(count * _cycleNanoseconds);
}
