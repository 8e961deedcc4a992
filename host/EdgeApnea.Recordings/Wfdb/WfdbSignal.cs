using System.Text.RegularExpressions;

namespace EdgeApnea.Recordings;

/// <summary>One signal line of a WFDB header.</summary>
internal sealed partial record WfdbSignal
{
    /// <summary>What WFDB takes for a signal that was never calibrated.</summary>
    private const double DefaultGain = 200;

    public required string FileName { get; init; }

    public required int Format { get; init; }

    public required int SamplesPerFrame { get; init; }

    /// <summary>How many stored frames come before this signal's first sample.</summary>
    public required int Skew { get; init; }

    public required long ByteOffset { get; init; }

    public required Calibration Calibration { get; init; }

    /// <summary>Where the header names none: mV if it gives a gain, else empty.</summary>
    public required string Unit { get; init; }

    /// <summary>The converter's resolution; 0 where the header does not say.</summary>
    public required int Bits { get; init; }

    /// <summary>The middle of the converter's range.</summary>
    public required int Zero { get; init; }

    /// <summary>Where the differences of format 8 start from.</summary>
    public required int InitialValue { get; init; }

    public required string Label { get; init; }

    /// <summary>False where the line ends before its label, so that <see cref="Label"/> is only a number.</summary>
    public required bool HasLabel { get; init; }

    public static WfdbSignal Parse(WfdbLine line, int index)
    {
        if (FormatPattern().Match(line[1]) is not { Success: true, Groups: var format })
        {
            throw line.Damaged("format", line[1]);
        }

        GroupCollection scale = GainPattern().Match(line[2]).Groups;
        double? gain = ParseGain(line, scale["gain"].Value);
        long zero = line.Integer("converter's zero", line[4], int.MinValue, int.MaxValue, absent: 0);
        long baseline = line.Integer("baseline", scale["baseline"].Value, long.MinValue, long.MaxValue, absent: zero);
        string label = line[8].TrimEnd(',', ' ');
        return new WfdbSignal
        {
            FileName = line[0],
            Format = (int)line.Integer("format", format["code"].Value, 0, 999),
            SamplesPerFrame = (int)line.Integer("samples in a frame", format["samples"].Value, 1, 65_536, absent: 1),
            Skew = (int)line.Integer("skew", format["skew"].Value, 0, int.MaxValue, absent: 0),
            ByteOffset = line.Integer("byte offset", format["offset"].Value, 0, long.MaxValue, absent: 0),
            Calibration = new Calibration(baseline, 0, gain ?? DefaultGain),
            Unit = scale["unit"].Value is { Length: > 0 } unit ? unit : gain is null ? "" : "mV",
            Bits = (int)line.Integer("resolution", line[3], 0, 64, absent: 0),
            Zero = (int)zero,
            InitialValue = (int)line.Integer("initial value", line[5], int.MinValue, int.MaxValue, absent: zero),
            Label = label == "" ? $"signal {index}" : label,
            HasLabel = label != "",
        };
    }

    private static double? ParseGain(WfdbLine line, string text) => HeaderText.Number(text) switch
    {
        0 => null,
        { } gain => gain,
        null when text.ToUpperInvariant().TrimStart('-') is "" or "NAN" or "INF" => null,
        null => throw line.Damaged("gain", text),
    };

    [GeneratedRegex(@"^(?<code>[0-9]+)(?:x(?<samples>[0-9]+)|:(?<skew>[0-9]+)|\+(?<offset>[0-9]+))*$")]
    private static partial Regex FormatPattern();

    [GeneratedRegex(@"^(?<gain>[^/]*?)(?:\((?<baseline>[^)/]*)\))?(?:/(?<unit>.*))?$")]
    private static partial Regex GainPattern();
}
