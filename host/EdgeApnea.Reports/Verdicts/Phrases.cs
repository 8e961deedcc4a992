using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Screening;

namespace EdgeApnea.Reports;

/// <summary>What several verdicts say alike.</summary>
internal static class Phrases
{
    public const string SeeDoctorSoon = "Take this report to a doctor soon.";
    public const string DoNotDrive = "Do not drive or work with machines when you are sleepy.";

    public const string SeeDoctorAnyway =
        "See a doctor all the same if you are sleepy by day, snore loudly, wake up gasping, or have been seen to stop "
        + "breathing.";

    public const string ShowDoctorIfMild =
        "Show this report to a doctor, above all if you are sleepy by day or have high blood pressure or heart "
        + "disease.";

    public const string SeeDoctorToConfirm =
        $"{SeeDoctorSoon} A sleep study can confirm the result, and sleep apnea can be treated. {DoNotDrive}";

    public static string Aim(bool isOnTreatment) => isOnTreatment
        ? $"Treatment usually aims at under {Severities.MildAhi} times."
        : $"In adults, under {Severities.MildAhi} times is normal.";

    public static string IfTreatmentFails(NightFindings night) =>
        $"If you are still sleepy by day, or {(night.IsOnMask ? "the mask leaks or" : "the treatment")} bothers you, "
        + "tell whoever looks after your treatment.";

    /// <summary>Whole numbers, except where rounding would carry the rate into another class.</summary>
    public static string Often(double perHour) => perHour switch
    {
        < 1 => "less than once",
        < 1.5 => "about once",
        _ when Severities.Of(Math.Round(perHour)) != Severities.Of(perHour) => $"just under {perHour:0} times",
        _ => $"about {perHour:0} times",
    };

    public static string[] When(bool condition, string sentence) => condition ? [sentence] : [];
}
