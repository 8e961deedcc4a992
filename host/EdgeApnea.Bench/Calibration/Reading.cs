using System.Globalization;
using EdgeApnea.Recordings;

namespace EdgeApnea.Bench;

/// <summary>The sensor's R beside a reference oximeter's SpO2, at one moment.</summary>
public sealed record Reading(double Ratio, double Spo2Percent)
{
    public const int LowestPercent = 50;

    /// <summary>Long enough for a reference oximeter's own averaging.</summary>
    private const int Seconds = 15;

    /// <summary>An SpO2 of 90 % gives about 0.8, and swapped LEDs the inverse.</summary>
    private const double SwappedRatio = 1.2;

    private const string Heading = "ratio,spo2";

    /// <exception cref="IOException">The sensor fails, or sees no clean pulse.</exception>
    public static Reading Take(IBoard board, double referencePercent)
    {
        var capture = Capture.Of(board, PulseRatio.Setup(Seconds));
        board.StopProbe();
        return (capture.Problem, PulseRatio.Of(capture.Light)) switch
        {
            ({ } problem, _) => throw new IOException(problem),
            (_, double.NaN) => throw new IOException(
                "No clean pulse was seen. Rest a warm finger on the sensor, and keep it still."),
            (_, > SwappedRatio and var ratio) when referencePercent >= 90 => throw new IOException(
                $"R is {ratio:0.00}, which cannot be at {referencePercent} %. {PulseRatio.SwapAdvice(board.Settings)}"),
            var (_, ratio) => new(Math.Round(ratio, 4), referencePercent),
        };
    }

    /// <exception cref="IOException">It is no table of readings, or one is impossible.</exception>
    public static IReadOnlyList<Reading> AllIn(string path) =>
    [
        .. NumberTable.Read(path, Heading.Split(',')).Select(row =>
            row.Values is [> 0 and <= 4 and var ratio, >= LowestPercent and <= 100 and var percent]
                ? new Reading(ratio, percent)
                : throw new RecordingException(
                    path,
                    $"line {row.Line} has a ratio of {row.Values[0]} and an SpO2 of {row.Values[1]}. A ratio lies "
                    + $"between 0 and 4, and SpO2 between {LowestPercent} and 100.")),
    ];

    /// <summary>A file that a spreadsheet has saved is left alone, since a line in our form would spoil it.</summary>
    /// <exception cref="IOException">The file is there, and is not as <see cref="AppendTo"/> writes it.</exception>
    public static void RequireAppendable(string path)
    {
        if (File.Exists(path) && !File.ReadAllBytes(path).AsSpan().StartsWith("ratio,spo2\n"u8))
        {
            throw new RecordingException(path, "this file was not written by 'bench reading' alone. Give a new one.");
        }
    }

    public void AppendTo(string path)
    {
        RequireAppendable(path);
        string before = File.Exists(path) ? File.ReadAllText(path).TrimEnd() : Heading;
        AtomicFile.WriteText(path, string.Create(CultureInfo.InvariantCulture, $"{before}\n{Ratio},{Spo2Percent}\n"));
    }
}
