using EdgeApnea.Analysis.Heart;

namespace EdgeApnea.Clinic;

/// <summary>What a list shows of a night's findings.</summary>
/// <param name="Severity">Inconclusive too where there was no signal to judge apnea by.</param>
/// <param name="Alert">What calls for a physician's eye whatever the AHI, in a few words.</param>
internal sealed record NightResult(Severity Severity, double? Ahi, double? Odi, string? Alert, bool IsCorrected)
{
    /// <summary>The alert of a night whose physician did not accept its result.</summary>
    public const string Overruled = "Not accepted";

    public static NightResult Of(NightFindings night) => new(
        night.Apnea?.Severity ?? Severity.Inconclusive,
        Rounded(night.Apnea?.Ahi?.Ahi),
        Rounded(night.Oximetry?.Odi3),
        AlertOf(night),
        night.Corrected is not null);

    private static double? Rounded(double? value) => value is double known ? Math.Round(known, 1) : null;

    private static string? AlertOf(NightFindings night) => night switch
    {
        { Oximetry.IsDoubtful: true } => "Doubtful SpO2",
        { Oximetry.IsLow: true } => "Low oxygen",
        { Heart.Rhythm: Rhythm.Irregular or Rhythm.PartlyIrregular } => "Irregular rhythm",
        { Apnea.Severity: Severity.Normal or Severity.Inconclusive } when Verdict.Of(night).Tone == Tone.Caution =>
            "See the findings",
        _ => null,
    };
}
