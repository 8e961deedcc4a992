using System;

namespace EdgeApnea.Firmware;

/// <summary>The near misses of each rule, which run as on .NET and must pass.</summary>
public static class Sound
{
    public static readonly int[] Table = [2, 3, 5, 7, 11];
    public static readonly int[][] Jagged = [[Look()], [string.Empty.Length]];

    public enum Colour
    {
        Red,
    }

    public interface IStatic
    {
        static int One() => 1;
    }

    public static int Look() => Table[1];

    public static long Widen(long sum, byte value) => (sum * 3 + value) % 4_294_967_291 + ((long)(int)value << 8);

    public static string Print(Colour colour, int value) => $"{(int)colour} {value >>> 4} {value is > 0 and < 9}";

    public static int OutsideTheSummariser(int value) => (int)(value * 0.5);

    public static int Hashed(string text) => text switch
    {
        "aaa" => 1,
        "aab" => 2,
        "aba" => 3,
        "abb" => 4,
        "baa" => 5,
        "bab" => 6,
        "bba" => 7,
        "aaaa" => 8,
        "aac" or "aad" or "aae" or "aca" or "ada" or "aea" or "caa" or "daa" or "eaa" or "aaf" or "afa" or "faa" => 9,
        _ => 0,
    };

    public readonly struct Point(int x)
    {
        public int X { get; } = x;
    }

    public class Parent
    {
        public virtual int Read() => 1;
    }

    public class Child : Parent, IDisposable
    {
        public override int Read() => Look();

        public void Dispose() => Table[0] = 0;
    }
}
