using EdgeApnea.Drivers;

namespace EdgeApnea.Testing;

/// <summary>
/// As much of a MAX30102 as its driver needs. Sample n has a red of n and an infrared of 100,000 + n.
/// </summary>
internal sealed class CountingOximeter(TestBoard board) : II2cDevice
{
    private const int WritePointer = 0x04;
    private const int OverflowCounter = 0x05;
    private const int FifoData = 0x07;
    private const int Mode = 0x09;
    private const int ModeReset = 0x40;
    private const int ModeSpo2 = 0x03;

    private readonly byte[] _registers = [.. new byte[0xFF], 0x15];
    private long _started;
    private long _nextSample;

    public bool IsUnplugged { get; set; }

    /// <summary>Whether it gives a finger's light with a pulse, in place of counting.</summary>
    public bool HasFinger { get; set; }

    public bool IsRunning => _registers[Mode] == ModeSpo2;

    private long Sampled => (board.Microseconds - _started) / 40_000;

    public bool Write(byte[] write, int count)
    {
        _registers[write[0]] = write[0] == Mode && write[1] == ModeReset ? (byte)0 : write[1];
        (_started, _nextSample) = write[0] == Mode ? (board.Microseconds, 0) : (_started, _nextSample);
        return !IsUnplugged;
    }

    public bool WriteRead(byte[] write, int writeCount, byte[] read, int readCount)
    {
        long waiting = Sampled - _nextSample;
        _registers[WritePointer] = (byte)(Math.Min(waiting, Max30102.FifoDepth) % Max30102.FifoDepth);
        _registers[OverflowCounter] = (byte)Math.Clamp(waiting - Max30102.FifoDepth, 0, 31);
        if (write[0] != FifoData)
        {
            _registers.AsSpan(write[0], readCount).CopyTo(read);
            return !IsUnplugged;
        }

        for (int at = 0; at < readCount; at += 3)
        {
            long sample = _nextSample + at / 6;
            long value = HasFinger ? 100_000 + sample % 20 * 50 : sample + (at % 6 == 0 ? 0 : 100_000);
            (read[at], read[at + 1], read[at + 2]) = ((byte)(value >> 16), (byte)(value >> 8), (byte)value);
        }

        _nextSample = Sampled;
        return !IsUnplugged;
    }
}
