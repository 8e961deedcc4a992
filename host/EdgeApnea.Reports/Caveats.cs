using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Heart;

namespace EdgeApnea.Reports;

/// <param name="Lead">A short sentence, to be set in bold.</param>
internal sealed record Caveat(string Lead, string Rest)
{
    public override string ToString() => $"{Lead} {Rest}";
}

/// <summary>What every report says of its own limits.</summary>
internal static class Caveats
{
    public const string Uncalibrated =
        "The wearable's SpO2 curve is uncalibrated, so oxygen levels may be off by several points.";

    public const string Struck =
        "A desaturation that is struck out leaves the ODI and takes its event with it. It still counts toward the "
        + "lowest SpO2, T90 and the model’s chance of apnea.";

    public const string Types = "The types of apnea have not been checked against a human scorer.";

    public const string Treatment =
        "This night was recorded through a CPAP mask. It does not show that the sleep apnea is gone, nor how a night "
        + "without the mask would be.";

    public const string ApneasAlone =
        "Shallow breathing (hypopneas) also counts toward sleep apnea, but needs an oximeter to be scored. The full "
        + "index may be much higher.";

    public const string ShortTime = "Only a short time could be judged, so a full night may give another rate.";

    private const string StatedTreatment =
        "This night was recorded on treatment. It does not show that the sleep apnea is gone, nor how a night without "
        + "the treatment would be.";

    private const string Doubtful = "The SpO2 readings look more like a pulse rate, and may not be SpO2 at all.";

    private const string Coarse = "The SpO2 readings are too coarse to show every fall.";

    public static Caveat Screens { get; } = new(
        "This report screens; it does not diagnose.", "Only a doctor can, after looking at the signals themselves.");

    public static Caveat BesideDiagnosis { get; } =
        new("The software screens; it does not diagnose.", "The diagnosis is the doctor’s own.");

    public static Caveat Oxygen { get; } = new(
        "Supplemental oxygen was in use, so this result may be far too low.",
        "Oxygen hides the falls in SpO2 by which events are found.");

    /// <summary>What must be read with any oxygen figure.</summary>
    public static string[] OfOxygen(NightFindings night) =>
    [
        .. night.HasUncalibratedOximetry ? [Uncalibrated] : Array.Empty<string>(),
        .. night.Oximetry is { IsDoubtful: true } ? [Doubtful] : Array.Empty<string>(),
        .. night.Oximetry is { IsCoarse: true } ? [Coarse] : Array.Empty<string>(),
    ];

    /// <summary>What must be read with any figure of a night on treatment.</summary>
    public static string[] OfTreatment(NightFindings night) =>
        night.IsOnMask ? [Treatment] : night.IsOnTreatment ? [StatedTreatment] : [];

    /// <summary>People compare the ODI with their ring's. Null without one, and for the wearable's nights.</summary>
    public static string? OtherOdis(NightFindings night)
    {
        if (night.Recording.Origin != RecordingOrigin.Imported
            || night.Oximetry is not { Odi3: >= 1, IsDoubtful: false, Desaturations.Count: var falls } oximetry)
        {
            return null;
        }

        return "A ring’s own app often gives an ODI two to eight times lower. This report measures each fall from the "
            + "peak before it, as a scorer does. Apps keep their rules to themselves, but may ask for a fall under the "
            + "usual level, a deeper one or a longer one. Counted from the usual level, this night’s ODI 3 % is "
            + $"{oximetry.OdiUnderUsual:0.0}."
            + (5 * oximetry.Overshoots > falls
                ? $" Of its {falls} falls, {oximetry.Overshoots} were only a return from a rise above that level. "
                    + "Those are not counted as events."
                : "");
    }

    /// <summary>What must be read with any figure from beats.</summary>
    public static string[] OfRhythm(NightFindings night) =>
        night.Heart is null or { Rhythm: Rhythm.Ordinary or Rhythm.Unknown }
            ? []
            : ["The heart rhythm was irregular or hardly varied, so results from beats may be unreliable."];

    /// <summary>What must be read with any type of apnea.</summary>
    public static string[] OfTypes(NightFindings night) => night.Apnea?.ShowsTypes() == true ? [Types] : [];

    /// <summary>The usual reason for a figure to be missing, whatever the night.</summary>
    public static string TooLittleSignal(NightFindings _) => "Too little usable signal.";

    /// <summary>Null for a night that somebody slept as it is given.</summary>
    public static Caveat? Origin(RecordingOrigin origin) => origin switch
    {
        RecordingOrigin.Synthetic => new(
            "Synthetic night.",
            "A simulator made these signals up. They belong to nobody, and say nothing about how accurate "
            + "EdgeApnea is."),
        RecordingOrigin.Replayed => new(
            "Replayed night.",
            "A recording was played into a simulated wearable to test it. Nobody wore the device. For the sleeper's "
            + "own result, analyse the original file."),
        _ => null,
    };

    public static Caveat Screening(NightFindings night) => WithCalibration(Screens, night);

    public static Caveat ScreeningBesideDiagnosis(NightFindings night) => WithCalibration(BesideDiagnosis, night);

    /// <summary>Null unless the patient was a child then. A night without a date is taken to be today's.</summary>
    public static Caveat? Age(NightFindings night, DateOnly? born, DateTime today) =>
        Age(night.Recording.Start, born, today);

    /// <inheritdoc cref="Age(NightFindings, DateOnly?, DateTime)"/>
    public static Caveat? Age(DateTime? start, DateOnly? born, DateTime today) =>
        born?.AddYears(18) > DateOnly.FromDateTime(start ?? today)
            ? new(
                "The patient was under 18, so this result does not hold.",
                "The models and the classes are for adults. In a child, an index that they call normal may not be.")
            : null;

    /// <summary>Who scored what. Its last sentence is left open, for whether that was reviewed.</summary>
    public static string Scoring(NightFindings night)
    {
        string? stages = night.Sleep?.Hypnogram is { } file ? $"The stages are a scorer’s, from “{file}”. " : null;
        string? events = night.Corrected?.EventFile is { } name ? $"The events are a scorer’s, from “{name}”. " : null;
        return $"{stages}{events}{((stages ?? events) is null ? "Scoring" : "Other scoring")} is automatic"
            + (night.Corrected is null ? "" : ", with a reviewer’s corrections");
    }

    /// <summary>What a reviewer changed.</summary>
    public static string Corrections(Corrected corrected)
    {
        static string? Some(string verb, int count, string noun) =>
            count == 0 ? null : $"{verb} {count} {noun}{(count == 1 ? "" : "s")}";

        string?[] changes =
        [
            corrected.StageFile is { } stages ? $"took the stages from the scorer’s file “{stages}”" : null,
            corrected.EventFile is { } events ? $"took the events from the scorer’s file “{events}”" : null,
            Some("staged", corrected.Epochs, "epoch"),
            Some("marked", corrected.ScoredEvents, "event"),
            Some("deleted", corrected.DeletedEvents, "event"),
            Some("counted the events in", corrected.Minutes, "minute"),
            Some("struck out", corrected.Falls, "desaturation"),
            corrected.ExcludedSeconds > 0 ? $"excluded {NightClock.Length(corrected.ExcludedSeconds)}" : null,
        ];
        string made = changes.OfType<string>().ToArray() is [_, ..] some
            ? $"A reviewer {Terms.Listed(some)}."
            : "A reviewer’s corrections change no figure.";
        return corrected.Falls == 0 ? made : $"{made} {Struck}";
    }

    /// <summary>What a chart's blanks are, to follow "marks".</summary>
    public static string Blanks(NightFindings night) =>
        "time without usable signal"
        + (night.Sleep?.Hypnogram is not null || night.Corrected?.Epochs > 0 ? " or a stage" : "")
        + (night.Corrected?.ExcludedSeconds > 0 ? ", and time that was excluded" : "");

    /// <summary>What a physician must know to read the figures.</summary>
    public static IEnumerable<string> Method(NightFindings night)
    {
        yield return "Time without usable signal is left out of every figure."
            + (night.Corrected?.ExcludedSeconds > 0 ? " So is the time that a reviewer excluded."
                : night.IsPartlyAnalysed ? " So is the time before lights off and after lights on."
                : "");
        foreach (string rule in ScoringRules.Of(night))
        {
            yield return rule;
        }

        if (night.Corrected is { Minutes: > 0 })
        {
            yield return "Where a reviewer counted a minute's events, that many stand evenly in place of the automatic "
                + "ones, and its chance is drawn as 0 or 100 %.";
        }

        if (night is { Corrected: not null, Apnea.Ahi: not null })
        {
            yield return "The likely range is as wide as an automatic one.";
        }

        if (night.Oximetry is not null)
        {
            yield return "A desaturation is a fall of 3 points or more from the highest SpO2 of the 100 s before, "
                + "lasting 10 s or more with its recovery.";
        }
    }

    private static Caveat WithCalibration(Caveat caveat, NightFindings night) =>
        night.HasUncalibratedOximetry ? caveat with { Rest = $"{caveat.Rest} {Uncalibrated}" } : caveat;
}
