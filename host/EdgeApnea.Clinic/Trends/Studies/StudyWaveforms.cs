using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>What a study's physician could not see of its wearable's nights.</summary>
internal static class StudyWaveforms
{
    /// <summary>As <see cref="RawSignals.Shortfall"/>, in sentences that count the nights.</summary>
    /// <exception cref="IOException">One has been damaged since it was last checked.</exception>
    public static string? Shortfall(Archive archive, Study study)
    {
        int[] held =
        [
            .. from night in study.Nights
               where night is { Identity: not null, IsSound: true }
               let seconds = SecondsOf(archive, night)
               where seconds.Held < seconds.Recorded
               select seconds.Held,
        ];
        (int none, int part) = (held.Count(seconds => seconds == 0), held.Count(seconds => seconds > 0));
        string?[] sentences =
        [
            none == 0 ? null : $"No waveforms have been fetched from the device for {TrendTerms.Nights(none)}.",
            part == 0 ? null : $"Waveforms have been fetched only in part for {TrendTerms.Nights(part)}.",
        ];
        return held is [] ? null : string.Join(' ', sentences.OfType<string>());
    }

    private static (int Held, int Recorded) SecondsOf(Archive archive, NightRecord night)
    {
        archive.FilesOf(night).Require(night.IsReadFrom);
        (_, int held, int recorded) =
            RawSignals.OfWearable(night.SittingIn(archive).OpenSignals(night.Reading), night.PathIn(archive));
        return (held, recorded);
    }
}
