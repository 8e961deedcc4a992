using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Workflow;

namespace EdgeApnea.Clinic;

/// <summary>What a list shows of a night's findings.</summary>
/// <param name="Severity">Inconclusive too where there was no signal to judge apnea by.</param>
/// <param name="Alert">What calls for a physician's eye whatever the AHI: a few words for each thing.</param>
internal sealed record NightResult(Severity Severity, double? Ahi, double? Odi, string? Alert, bool IsCorrected)
{
    private const string Overruled = "Not accepted";
    private const string Treated = "On treatment";
    private const string Separator = "; ";

    /// <summary>
    /// Such as "REI, 3 % rule", or "apnea index 1.2" where that is all there is. Null without any index, and where
    /// version 1 stored the result.
    /// </summary>
    public string? IndexName { get; init; }

    /// <inheritdoc cref="ApneaFindings.IsShort"/>
    public bool IsShort { get; init; }

    /// <inheritdoc cref="ApneaFindings.HasMostEventsInWake"/>
    public bool HasMostEventsInWake { get; init; }

    /// <inheritdoc cref="FileWarnings"/>
    public string? FileWarning { get; init; }

    /// <summary>For <see cref="NightSummaries"/>. Null in a result that is only shown or compared.</summary>
    public TrendNight? Summary { get; init; }

    /// <inheritdoc cref="NightFindings.IsOnTreatment"/>
    public bool IsOnTreatment => Marks.Contains(Treated);

    /// <summary>Treatment is not among them, since it goes with the class.</summary>
    public IEnumerable<string> Alerts => Marks.Where(mark => mark != Treated);

    private string[] Marks => Alert?.Split(Separator) ?? [];

    /// <summary>A stated treatment is left to <see cref="Under"/>, so that it is gone once it is taken back.</summary>
    public static NightResult Of(NightFindings night) => new(
        night.Apnea?.Severity ?? Severity.Inconclusive,
        Rounded(night.Apnea?.Ahi?.Ahi),
        Rounded(night.Oximetry?.Odi3),
        Joined(night.IsOnMask ? Treated : null, AlertOf(night.Apnea), AlertOf(night), AlertOf(night.Notices)),
        night.Corrected is not null)
    {
        IndexName = night.Apnea is { Ahi: not null } apnea
            ? $"{apnea.IndexName()}, {apnea.Rule()}"
            : night.Apnea?.LoneApneaIndex()?.Insert(0, "apnea index "),
        IsShort = night.Apnea is { IsShort: true },
        HasMostEventsInWake = night.Apnea is { HasMostEventsInWake: true },
        FileWarning = FileWarnings.Of(night),
    };

    /// <summary>With its summary, as a night's current result is stored.</summary>
    public static NightResult Of(AnalysedNight night) =>
        Of(night.Findings) with { Summary = TrendNight.Of(night.Findings, night.Timeline) };

    /// <summary>As it is shown with the treatment that was stated, and once a physician has not accepted it.</summary>
    public NightResult Under(Assessment assessment) => this with
    {
        Alert = Joined(
        [
            IsOnTreatment || assessment.IsOnTreatment ? Treated : null,
            .. assessment.Overrules ? [Overruled] : Alerts,
        ]),
    };

    /// <summary>As it is shown where a night's label names a treatment.</summary>
    public NightResult OnTreatment() => this with { Alert = Joined([Treated, .. Alerts]) };

    /// <summary>"severe", or "mild on treatment".</summary>
    public string Class() =>
        IsOnTreatment && Ahi is null ? "on treatment, no AHI" : Severity.InWords(IsOnTreatment);

    /// <summary>"31.2 (severe)", or "inconclusive".</summary>
    public string InWords() => Ahi is double ahi ? $"{ahi:0.0} ({Class()})" : Class();

    private static string? Joined(params string?[] marks) =>
        string.Join(Separator, marks.OfType<string>()) is [_, ..] all ? all : null;

    private static string? AlertOf(ApneaFindings? apnea) => apnea?.Breathing switch
    {
        { HasCheyneStokes: true } => "Cheyne-Stokes",
        { IsMostlyCentral: true } => "Mostly central",
        _ => null,
    };

    private static string? AlertOf(IEnumerable<Notice> notices) =>
        notices.Any(notice => notice.Code == "scoring-may-be-partial") ? "Scoring may be partial" : null;

    private static double? Rounded(double? value) => value is double known ? Math.Round(known, 1) : null;

    private static string? AlertOf(NightFindings night) => night switch
    {
        { Oximetry.IsDoubtful: true } => "Doubtful SpO2",
        { Oximetry.IsLow: true } => "Low oxygen",
        { Heart.Rhythm: Rhythm.Irregular or Rhythm.PartlyIrregular } => "Irregular rhythm",
        { Apnea: { Severity: Severity.Normal or Severity.Inconclusive, HasMostEventsInWake: false } }
            when Verdict.Of(night with { HasStatedTreatment = false }).Tone == Tone.Caution => "See the findings",
        _ => null,
    };
}
