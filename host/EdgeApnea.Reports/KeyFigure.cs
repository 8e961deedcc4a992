using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Reports;

/// <summary>The few figures by which two results are compared.</summary>
/// <param name="Of">Null where the night lacks it.</param>
internal sealed record KeyFigure(string Name, string Unit, int Decimals, Func<NightFindings, double?> Of)
{
    public static IReadOnlyList<KeyFigure> All { get; } =
    [
        new("AHI", "/h", 1, night => night.Apnea?.Ahi?.Ahi),
        new("AHI in REM", "/h", 1, night => night.Apnea?.RemAhi?.Ahi),
        new("Flagged minutes", "", 0, night => night.Apnea is { MonitoringSeconds: > 0 } a ? a.Flagged.Count : null),
        new("ODI 3 %", "/h", 1, night => night.Oximetry?.Odi3),
        new("T90", "%", 1, night => night.Oximetry?.T90Percent),
        new("Lowest SpO2", "%", 0, night => night.Oximetry?.MinimumPercent),
        new("Sleep time", "min", 0, night => night.Sleep is { StagedSeconds: > 0 } s ? s.SleepSeconds / 60 : null),
        new("REM share", "%", 0, night => night.Sleep?.SharePercent(SleepStage.Rem)),
        new("Monitoring time", "min", 0, night => night.Apnea?.MonitoringSeconds / 60),
    ];

    /// <summary>Those that any of the nights has.</summary>
    public static IEnumerable<KeyFigure> In(params NightFindings[] nights) =>
        All.Where(figure => nights.Any(night => figure.Of(night) is not null));

    public double? Rounded(NightFindings night) => Of(night) is double value ? Math.Round(value, Decimals) : null;

    public string InWords(NightFindings night) => Rounded(night) is double value ? InWords(value) : "not known";

    public string InWords(double value) => $"{value.ToString($"F{Decimals}", null)} {Unit}".TrimEnd();
}
