using System.Text.RegularExpressions;

namespace EdgeApnea.Analysis.Trends;

/// <summary>A few words that put a night in a group, such as "CPAP" or "alcohol".</summary>
/// <param name="Text">A user's text.</param>
/// <param name="IsTreatment">Such nights are never pooled with any others.</param>
public sealed partial record NightLabel(string Text, bool IsTreatment)
{
    private const RegexOptions Words = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether it names supplemental oxygen, which hides the falls by which events are found.</summary>
    public bool IsOxygen => IsTreatment && Oxygen().IsMatch(Text);

    /// <summary>A label that names a usual treatment is one, though the user did not say so.</summary>
    public static NightLabel Of(string text, bool isTreatment) =>
        new(text.Trim(), isTreatment || Treatment().IsMatch(Denied().Replace(text, "")));

    /// <summary>The words of a remark that name a usual treatment, such as "CPAP"; null where none does.</summary>
    public static string? TreatmentIn(string text) =>
        Treatment().Matches(Denied().Replace(text, "")) is { Count: > 0 } found
            ? string.Join(", ", found.Select(each => each.Groups[1].Value).Distinct(StringComparer.OrdinalIgnoreCase))
            : null;

    [GeneratedRegex(
        @"\b([acbv]?pap|bipap|asv|mask|mad|mandibular|appliance|splint|mouth ?(guard|piece)|stimulat\w+|oxygen|o2"
        + @"|treat(ed|ment)|therapy|surgery)(\b|\d|_)",
        Words)]
    private static partial Regex Treatment();

    /// <summary>Such as "no CPAP" or "not on my mask". It denies only the next word.</summary>
    [GeneratedRegex(
        @"\b(no|not|non|without|off|before|pre)([ -]+(on|my|the|a|oral))*[ -]+\w+( (mask|therapy))?", Words)]
    private static partial Regex Denied();

    [GeneratedRegex(@"\b(oxygen|o2)\b", Words)]
    private static partial Regex Oxygen();
}
