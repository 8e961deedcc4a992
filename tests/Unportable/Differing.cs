using System;

namespace EdgeApnea.Firmware;

public static class HiddenMethods
{
    public class Virtual : Sound.Parent
    {
        public new virtual int Read() => 2;
    }

    public class OfInterface : Sound.Child
    {
        public new void Dispose()
        {
        }
    }

    public class OfLibrary
    {
        public new string ToString() => "";
    }
}

public static class MutableStructs
{
    public struct Point
    {
        public int X { get; set; }
    }
}

public static class UnsignedIntegers
{
    public class Parameter
    {
        public static int Shift(uint value) => (int)value >> 4;
    }

    public class Field
    {
        public ulong[]? Values;
    }

    public class Result
    {
        public static int Shift(byte[] bytes) => (int)BitConverter.ToUInt32(bytes, 0) >> 4;
    }

    public class Cast
    {
        public static int Shift(long value) => (int)((uint)value + 1) >> 4;
    }

    public class Enumeration
    {
        public enum Mask : uint;
    }
}

public static class UnsignedWidening
{
    public class Byte
    {
        public static long Shift(byte value) => (value - 1_000L) >> 4;
    }

    public class Constant
    {
        public static long Remainder(long value) => (3_000_000_000 - value) % 7;
    }

    public class Returned
    {
        public static long First(string text) => text[0];
    }

    public class Out
    {
        public static void Get(byte value, out long wide) => wide = value;
    }
}

public static class InitialiserOrder
{
    public class Direct
    {
        public static readonly int Value = Sound.Table[0];
    }

    public class ThroughCalls
    {
        public static readonly int Value = Read(3);

        private static int Read(int depth) => depth > 0 ? Read(depth - 1) : Sound.Look();
    }

    public class ThroughOverride
    {
        public static readonly int Value = new Sound.Child().Read();
    }

    public class ThroughInterface
    {
        static ThroughInterface() => ((IDisposable)new Sound.Child()).Dispose();
    }
}

public static class CheckedArithmetic
{
    public class Sum
    {
        public static int Next(int value) => checked(value + 1);
    }

    public class Cast
    {
        public static byte Narrow(int value) => checked((byte)value);
    }
}

public static class EnumNames
{
    public class Called
    {
        public static string Name(Sound.Colour colour) => colour.ToString();
    }

    public class Interpolated
    {
        public static string Name(Sound.Colour colour) => $"It is {colour}.";
    }

    public class Concatenated
    {
        public static string Name(Sound.Colour colour) => "It is " + colour;
    }

    public class BoxedFromLibrary
    {
        public static object Box(DayOfWeek day) => day;
    }
}
