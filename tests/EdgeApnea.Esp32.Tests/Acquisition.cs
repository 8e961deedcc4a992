namespace EdgeApnea.Native;

/// <summary>Stands in for the native half, whose own tests are in C++. Only one test class may use it.</summary>
internal static class Acquisition
{
    public static List<string> Calls { get; } = [];

    /// <summary>What the next take gives: frames lost, frames stored and detached channels.</summary>
    public static int[] Next { get; set; } = [0, 0, 0];

    public static void Start(int frameLength, int channelCount) => Calls.Add($"start {frameLength} {channelCount}");

    public static void Hold() => Calls.Add("hold");

    public static void Release() => Calls.Add("release");

    public static int CountWaiting() => Next[1];

    public static long Take(byte[] samples, int maxFrames, int[] counts)
    {
        Assert.True(maxFrames * 24 <= samples.Length);
        Next.CopyTo(counts, 0);
        return 5_000_000_000;
    }

    public static void CountLosses(int[] counts) => Array.Clear(counts);
}
