using System.Globalization;
using System.Runtime.InteropServices;
using EdgeApnea.Benchmarks.Budgets;

namespace EdgeApnea.Benchmarks.Speed;

/// <summary>Nights of 8 h as a ring's phone app exports them, with a row every 4 s.</summary>
/// <param name="sources">SpO2 each second. The nights take them in turn, each time from another place.</param>
internal sealed class RingYear(IReadOnlyList<short[]> sources)
{
    private const string Header = "Time,Oxygen Level,Pulse Rate,Motion,O2 Reminder,PR Reminder";
    private const int NightSeconds = 8 * 3600;
    private const int RowSeconds = 4;

    private static readonly DateTime FirstEvening = new(2026, 1, 1, 22, 30, 0);

    /// <param name="dataFolder">The public recordings; null for the simulator's sleeper.</param>
    public static RingYear Of(string? dataFolder) => new(dataFolder is null
        ? [[.. Sleepers.Ordinary(NightSeconds).Vitals.Spo2Percent.Select(each => (short)Math.Round((double)each))]]
        : [.. Directory.GetFiles(Path.Combine(dataFolder, "hugcdn-oxi"), "*.dat").Order().Select(Readings)]);

    /// <summary>A file for each night.</summary>
    public void WriteFolder(string folder, int nights)
    {
        Directory.CreateDirectory(folder);
        for (int night = 0; night < nights; night++)
        {
            string name = $"O2Ring_{FirstEvening.AddDays(night):yyyyMMddHHmmss}.csv";
            File.WriteAllLines(Path.Combine(folder, name), Rows(night).Prepend(Header));
        }
    }

    /// <summary>The same nights in one file.</summary>
    public void WriteFile(string path, int nights) =>
        File.WriteAllLines(path, Enumerable.Range(0, nights).SelectMany(Rows).Prepend(Header));

    private static short[] Readings(string path) => MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(path)).ToArray();

    private IEnumerable<string> Rows(int night)
    {
        short[] spo2 = sources[night % sources.Count];
        for (int second = 0; second < NightSeconds; second += RowSeconds)
        {
            DateTime time = FirstEvening.AddDays(night).AddSeconds(second);
            short percent = spo2[(second + 61 * night) % spo2.Length];
            string readings = percent > 0 ? $"{percent},{55 + second / 28 % 11}" : "--,--";
            yield return string.Create(CultureInfo.InvariantCulture, $"{time:HH:mm:ss MMM dd yyyy},{readings},0,0,0");
        }
    }
}
