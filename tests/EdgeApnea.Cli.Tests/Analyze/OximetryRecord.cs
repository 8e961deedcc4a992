using System.Runtime.InteropServices;

namespace EdgeApnea.Cli.Tests.Analyze;

internal static class OximetryRecord
{
    /// <summary>Writes a WFDB record of SpO2 at 1 Hz, and gives the path of its header.</summary>
    /// <param name="path">Without an ending.</param>
    /// <param name="percentAt">Null for calm breathing.</param>
    public static string Write(
        string path, int seconds, Func<int, int>? percentAt = null, string start = "22:30:00 05/01/2026")
    {
        percentAt ??= second => 96 + second / 200 % 2;
        string name = Path.GetFileName(path);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        short[] samples = [.. Enumerable.Range(0, seconds).Select(second => (short)percentAt(second))];
        File.WriteAllBytes($"{path}.dat", MemoryMarshal.AsBytes(samples.AsSpan()));
        File.WriteAllText(
            $"{path}.hea",
            $"{name} 1 1 {seconds} {start}\n"
            + $"{name}.dat 16 1/% 16 0 {samples[0]} {(short)samples.Sum(sample => sample)} 0 SpO2\n");
        return $"{path}.hea";
    }
}
