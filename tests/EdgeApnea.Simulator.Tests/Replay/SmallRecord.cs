using System.Runtime.InteropServices;

namespace EdgeApnea.Simulator.Tests;

/// <summary>Writes a WFDB record, "small", of 60 s at 250 Hz.</summary>
internal static class SmallRecord
{
    private const int RateHz = 250;
    private const int Samples = 60 * RateHz;

    /// <param name="start">As a header gives it, or empty.</param>
    /// <param name="signals">Each a function of the time in seconds, to a hundredth of its unit. NaN is a gap.</param>
    /// <returns>The header's path.</returns>
    public static string Write(
        ScratchFolder folder, string start, params (string Label, string Unit, Func<double, double> Value)[] signals)
    {
        short[] frames =
        [
            .. Enumerable.Range(0, Samples)
                .SelectMany(i => signals.Select(signal => signal.Value((double)i / RateHz)))
                .Select(value => double.IsNaN(value) ? short.MinValue : (short)Math.Round(100 * value)),
        ];
        File.WriteAllBytes(folder["small.dat"], MemoryMarshal.AsBytes(frames.AsSpan()));
        File.WriteAllLines(folder["small.hea"],
        [
            $"small {signals.Length} {RateHz} {Samples} {start}",
            .. signals.Select(signal => $"small.dat 16 100/{signal.Unit} 16 0 0 0 0 {signal.Label}"),
        ]);
        return folder["small.hea"];
    }

    public static void WriteBeats(ScratchFolder folder, IEnumerable<double> seconds)
    {
        const ushort Skip = 59 << 10;
        const ushort NormalBeat = 1 << 10;
        int[] samples = [0, .. seconds.Select(second => (int)Math.Round(second * RateHz))];
        IEnumerable<ushort> steps = samples.Zip(samples[1..], (last, next) => (ushort)(next - last));
        ushort[] words = [.. steps.SelectMany(step => new ushort[] { Skip, 0, step, NormalBeat }), 0];
        File.WriteAllBytes(folder["small.qrs"], MemoryMarshal.AsBytes(words.AsSpan()));
    }
}
