using System.Text.Json;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>
/// What a study's report rests on, beyond its assessment. It is kept with a signature, and the study is marked as
/// signed only while it is still so. The members' names are part of the archive's format.
/// </summary>
/// <param name="Patient">Their name, ID and date of birth.</param>
/// <param name="Context">See <see cref="Contexts.Stored"/>.</param>
/// <param name="Nights">By the id of each night that it lists, that night's <see cref="DigestOf"/>.</param>
internal sealed record StudyFacts(string Patient, string? Context, SortedDictionary<long, string> Nights)
{
    /// <summary>It takes figures and no wording, so an update changes it only by changing a result.</summary>
    /// <param name="state">See <see cref="SignedNights.States"/>.</param>
    /// <param name="omission">Why staff left it out; null where they did not.</param>
    public static string DigestOf(TrendNight night, string state, string? omission)
    {
        object?[] parts =
        [
            state, omission, night.LeftOutBecause is null, night.Label?.Text, night.Label?.IsTreatment,
            (int)night.Marks, night.Count?.Events, (int?)night.Count?.Seconds, night.Count4?.Events,
            night.Oxygen?.MinimumPercent, night.Oxygen?.SecondsUnder90, night.Oxygen?.Falls3.Events,
        ];
        return Digest.Of(JsonSerializer.SerializeToUtf8Bytes(parts)).Sha256;
    }

    /// <summary>A sentence on each kind of change.</summary>
    public string[] ChangesSince(StudyFacts signed)
    {
        static string? Told(int count, string what) =>
            count == 0 ? null : $"{TrendTerms.Nights(count)} {(count == 1 ? "has" : "have")} {what}.";

        string?[] changes =
        [
            Told(Nights.Keys.Except(signed.Nights.Keys).Count(), "joined it"),
            Told(signed.Nights.Keys.Except(Nights.Keys).Count(), "left it"),
            Told(Nights.Keys.Count(night => HasChanged(night, signed)), "changed"),
            Patient == signed.Patient ? null : $"It was signed for “{signed.Patient}”, which now reads “{Patient}”.",
            Context == signed.Context ? null : "The patient’s clinical context has changed.",
        ];
        return [.. changes.OfType<string>()];
    }

    /// <summary>False for a night that has joined since.</summary>
    public bool HasChanged(long night, StudyFacts signed) =>
        signed.Nights.TryGetValue(night, out string? then) && then != Nights[night];
}
