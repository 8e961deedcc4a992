namespace EdgeApnea.SomeBoard;

/// <summary>A board's libraries take unsigned numbers.</summary>
public static class Sound
{
    public static ulong Pins(uint low, byte high) => ((ulong)high << 32) | low;
}
