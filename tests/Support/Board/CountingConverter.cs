using EdgeApnea.Drivers;
using EdgeApnea.Firmware;

namespace EdgeApnea.Testing;

/// <summary>
/// As much of an ADS1299 as its driver needs. Channel c of frame n reads 10 n + c, so each tells its place.
/// </summary>
internal sealed class CountingConverter(TestBoard board) : ISpiDevice, IInputPin
{
    private const int ResetCommand = 0x06;
    private const int StartCommand = 0x08;
    private const int StopCommand = 0x0A;

    private long _firstReady;
    private long _nextFrame;

    public byte[] Registers { get; } = [0x3E, .. new byte[0x17]];

    public int PeriodMicroseconds { get; set; } = FrameRun.FrameMicroseconds;

    /// <summary>The three bytes that open each frame.</summary>
    public int Status { get; set; } = 0xC00000;

    public bool IsRunning { get; set; }

    public bool HasDataReady { get; set; } = true;

    /// <summary>What a frame's channel reads.</summary>
    public Func<long, int, long> Sample { get; set; } = (frame, channel) => 10 * frame + channel;

    /// <summary>Whether any current may flow through the electrodes.</summary>
    public bool DrivesElectrodes => Registers.AsSpan(1).ContainsAnyExcept((byte)0);

    public bool WaitForLow(int timeoutMilliseconds)
    {
        board.Microseconds = Math.Max(board.Microseconds, _firstReady + _nextFrame * PeriodMicroseconds);
        return IsRunning && HasDataReady;
    }

    public void Transfer(byte[] write, byte[] read, int readOffset, int count)
    {
        if (count > 3)
        {
            ReadFrame(read.AsSpan(readOffset, count));
        }
        else if (count == 3)
        {
            ref byte register = ref Registers[write[0] & 0x1F];
            read[2] = register = write[0] >= 0x40 ? write[2] : register;
        }
        else if (write[0] == ResetCommand)
        {
            Registers.AsSpan(1).Clear();
        }
        else if (write[0] is StartCommand or StopCommand)
        {
            (IsRunning, _firstReady, _nextFrame) = (write[0] == StartCommand, board.Microseconds + 16_000, 0);
        }
    }

    private void ReadFrame(Span<byte> bytes)
    {
        long frame = (board.Microseconds - _firstReady) / PeriodMicroseconds;
        _nextFrame = frame + 1;
        for (int at = 0; at < bytes.Length; at += 3)
        {
            long value = at == 0 ? Status : Sample(frame, at / 3 - 1);
            (bytes[at], bytes[at + 1], bytes[at + 2]) = ((byte)(value >> 16), (byte)(value >> 8), (byte)value);
        }
    }
}
