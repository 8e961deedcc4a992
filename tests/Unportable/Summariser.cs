using System;

namespace EdgeApnea.Signal;

public static class FloatingPoint
{
    public class Expression
    {
        public static int Halve(int value)
        {
            int even = value & ~1;
            return (int)(even * 0.5) + even;
        }
    }

    public class Field
    {
        public float[]? Gains;
    }

    public class Library
    {
        public static long Read(byte[] bytes) => BitConverter.DoubleToInt64Bits(BitConverter.ToDouble(bytes, 0));
    }

    public class Lambda
    {
        public static Action Print(int value) => () => Console.WriteLine(((int)(value / 3f)).ToString());
    }
}
