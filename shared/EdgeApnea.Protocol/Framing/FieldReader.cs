using System;

namespace EdgeApnea.Protocol;

/// <summary>
/// Reads what <see cref="FrameWriter"/> put in a payload. It never throws: past the end it gives zeros and sets
/// <see cref="Failed"/>, which the caller checks once. Bytes left over are fields of a later release.
/// </summary>
internal sealed class FieldReader(byte[] bytes)
{
    public const int GuidBytes = 16;

    /// <summary>The end of the year 9999.</summary>
    private const long MaxTicks = 3_155_378_975_999_999_999;

    private int _position;
    private int _end;

    public bool Failed { get; private set; }

    public byte[] Bytes => bytes;

    public int Position => _position;

    public int Remaining => _end - _position;

    public void Select(int offset, int count)
    {
        _position = offset;
        _end = offset + count;
        Failed = false;
    }

    /// <summary>Fails the payload unless the condition holds. Returns whether all is well so far.</summary>
    public bool Require(bool condition)
    {
        Failed |= !condition;
        return !Failed;
    }

    public int Get8() => Require(_position < _end) ? bytes[_position++] : 0;

    public int Get16() => Get8() | (Get8() << 8);

    public int Get32() => Get16() | (Get16() << 16);

    public long Get64()
    {
        long low = Get16();
        long middle = Get16();
        return low | (middle << 16) | ((long)Get32() << 32);
    }

    public bool GetFlag() => Get8() != 0;

    public void GetBytes(byte[] target, int count)
    {
        if (Require(count <= Remaining && count <= target.Length))
        {
            Array.Copy(bytes, _position, target, 0, count);
            _position += count;
        }
    }

    /// <summary>A time that <see cref="DateTime"/> can hold.</summary>
    public long GetTicks()
    {
        long ticks = Get64();
        return Require(ticks is >= 0 and <= MaxTicks) ? ticks : 0;
    }

    public Guid GetGuid()
    {
        byte[] value = new byte[GuidBytes];
        GetBytes(value, GuidBytes);
        return new Guid(value);
    }

    public string GetText()
    {
        char[] text = new char[Get8()];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = (char)Get16();
        }

        return new string(text);
    }

    public int GetVarint()
    {
        long zigzag = 0;
        int next = 0x80;
        for (int shift = 0; next >= 0x80 && Require(shift <= 28); shift += 7)
        {
            next = Get8();
            zigzag |= (long)(next & 0x7F) << shift;
        }

        return (int)((zigzag >> 1) ^ -(zigzag & 1));
    }

    public void Get24s(int[] target, int count)
    {
        for (int i = 0; i < count && Require(i < target.Length); i++)
        {
            target[i] = Get16() | (Get8() << 16);
        }
    }

    /// <summary>Returns the stored count. Values with no room are skipped, and room with no value is cleared.</summary>
    public int GetSeries(int[] target)
    {
        Array.Clear(target, 0, target.Length);
        int count = Get8();
        int least = GetVarint();
        int width = Get8();
        long pending = 0;
        int pendingBits = 0;
        for (int i = 0; i < count && Require(width <= 32); i++)
        {
            for (; pendingBits < width; pendingBits += 8)
            {
                pending |= (long)Get8() << pendingBits;
            }

            if (i < target.Length)
            {
                target[i] = (int)(least + (pending & ((1L << width) - 1)));
            }

            pending >>= width;
            pendingBits -= width;
        }

        return count;
    }
}
