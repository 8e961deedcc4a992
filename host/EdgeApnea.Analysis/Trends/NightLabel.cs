using System.Text.RegularExpressions;

namespace EdgeApnea.Analysis.Trends;

/// <summary>A few words that put a night in a group, such as "CPAP" or "alcohol".</summary>
/// <param name="Text">A user's text.</param>
/// <param name="IsTreatment">Such nights are never pooled with any others.</param>
public sealed partial record NightLabel(string Text, bool IsTreatment)
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Treatments =
        @"(n?[acbv]?pap|(bi|auto)pap|asv|mask|mad|mandibular|appliance|splint|mouth ?(guard|piece)|stimulat\w+"
        + @"|oxygen|o2(?! ?ring)|treat(ed|ment)|therapy|surgery)(?![a-z])";

    /// <summary>Whether it names supplemental oxygen, which hides the falls by which events are found.</summary>
    public bool IsOxygen => IsTreatment && Oxygen().IsMatch(Affirmed(Text));

    /// <summary>A label that names a usual treatment is one, though the user did not say so.</summary>
    public static NightLabel Of(string text, bool isTreatment) =>
        new(text.Trim(), isTreatment || TreatmentIn(text) is not null);

    /// <summary>The words of a remark that name a usual treatment, such as "CPAP"; null where none does.</summary>
    public static string? TreatmentIn(string text) => Treatment().Matches(Affirmed(text)) is { Count: > 0 } found
        ? string.Join(", ", found.Select(each => each.Value).Distinct(StringComparer.OrdinalIgnoreCase))
        : null;

    private static string Affirmed(string text) => Denied().Replace(text.Replace('_', ' '), "");

    [GeneratedRegex($@"\b{Treatments}", Words)]
    private static partial Regex Treatment();

    /// <summary>Such as "no CPAP", "not on my nasal mask" or "CPAP off".</summary>
    [GeneratedRegex(
        $@"\b(no|not|non|without|off|before|pre|forgot|skipped)([ -]+(on|my|the|a|oral|nasal))*([ -]+{Treatments})+"
        + $@"|\b({Treatments}[ -]+)+(off|free)\s*($|[,;])",
        Words)]
    private static partial Regex Denied();

    [GeneratedRegex(@"\b(oxygen|o2(?! ?ring))\b", Words)]
    private static partial Regex Oxygen();
}
