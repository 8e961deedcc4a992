using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Sleep;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Documents.Tests.Fhir;

namespace EdgeApnea.Documents.Tests;

/// <summary>Made-up studies: every kind that makes a document differ.</summary>
internal static class Studies
{
    public const string TooShort = "Only 1 h 10 min could be judged.";

    public static readonly NightLabel Cpap = new("CPAP", IsTreatment: true);

    private static readonly DateTime FirstEvening = new(2026, 2, 3, 23, 0, 0);

    /// <summary>18 nights of 20 an hour, one too short, 11 of 3 an hour on CPAP, and an unreadable file.</summary>
    public static TrendDocument Month { get; } = Of(new Trend(
    [
        .. Nights(18, day => Night(day, 14 + day % 3 * 6)),
        Night(18, 0) with { Count = null, Count4 = null, Oxygen = null, LeftOutBecause = TooShort },
        .. Nights(11, day => Night(19 + day, day == 10 ? 3 : 2 + day % 2 * 2) with { Label = Cpap }),
    ])
    {
        UnusedFiles = [new("notes.csv", "It has no column of SpO2.", IsUnreadable: true)],
    });

    /// <summary>A second version, with all that a clinic can add.</summary>
    public static TrendDocument Signed { get; } = Month with
    {
        StudyKey = "study-1",
        Patient = Kinds.Full.Patient,
        Letterhead = Kinds.Full.Letterhead,
        Context = Kinds.Full.Context,
        SignOff = Kinds.Full.SignOff,
    };

    /// <summary>With a treatment from the 250th night on.</summary>
    public static TrendDocument Year => Of(Nights(365, day => day < 250
        ? Night(day, 12 + day * day % 17)
        : Night(day, 1 + day * day % 7) with { Label = Cpap }));

    public static IReadOnlyDictionary<string, TrendDocument> All { get; } = new Dictionary<string, TrendDocument>
    {
        ["month"] = Month,
        ["signed"] = Signed,
        ["first version"] = Signed with { SignOff = Signed.SignOff! with { Version = 1, Replaces = null } },
        ["overruled"] = Signed with { SignOff = Signed.SignOff! with { Overrules = true } },
        ["one night"] = Of(Night(0, 2) with { Basis = IndexBasis.Sleep }),
        ["two nights"] = Of(Night(0, 33) with { Marks = NightMarks.LowOxygen | NightMarks.Corrected }, Night(1, 41)),
        ["no night"] = Of(),
        ["none counted"] = Of(Nights(3, day => Night(day, 0) with { Count = null, LeftOutBecause = TooShort })),
        ["treatments alone"] = Of(Night(0, 3) with { Label = Cpap }, Night(1, 9) with { Label = new("Oxygen", true) }),
        ["ten groups"] = Of(Nights(20, day =>
            Night(day, day < 18 ? 5 + day / 3 : 70) with { Label = new($"Set {day / 2}", day >= 8) })),
        ["undated"] = Of(Nights(3, day => Night(day, 7 + day) with { Start = null, Warnings = ["It has no date."] })),
        ["synthetic"] = Of(Nights(2, day => Night(day, 12) with { Origin = RecordingOrigin.Synthetic })),
        ["beats alone"] = Of(Night(0, 12) with { Signals = ApneaSignals.Beats, Count4 = null, Oxygen = null }),
        ["awkward text"] = Saying(Kinds.AwkwardText),
        ["blank text"] = Saying(" \n"),
        ["long text"] = Saying(string.Concat(Enumerable.Repeat("Κατάκλιση на боку with a pillow ", 14))),
    };

    public static TrendDocument Of(params IEnumerable<TrendNight> nights) => Of(new Trend(nights));

    public static IEnumerable<TrendNight> Nights(int count, Func<int, TrendNight> night) =>
        Enumerable.Range(0, count).Select(night);

    /// <summary>Seven hours from an oximeter, whose SpO2 is the lower the more events there are.</summary>
    public static TrendNight Night(int day, int perHour)
    {
        const int Hours = 7, Seconds = Hours * 3600;
        EventCount all = new(Hours * perHour, Seconds), deep = new(Hours * perHour * 2 / 3, Seconds);
        return new($"night-{day}.csv", FirstEvening.AddDays(day), Seconds, RecordingOrigin.Imported)
        {
            Count = all,
            Count4 = deep,
            Basis = IndexBasis.Monitoring,
            Signals = ApneaSignals.Spo2,
            Spo2Share = 1,
            Oxygen = new(Seconds, 96 - perHour / 10.0, 92 - perHour / 2, 3 * perHour * perHour, all, deep),
        };
    }

    /// <summary>With this in every place that a user or a file can fill.</summary>
    public static TrendDocument Saying(string text) => Of(new Trend(
    [
        .. Nights(2, day => Night(day, 20) with { Label = new(text, IsTreatment: false), Warnings = [text] }),
        .. Nights(2, day => Night(2 + day, 4) with { Label = new(text, IsTreatment: true) }),
        Night(4, 9) with { Name = text, Start = null },
        Night(5, 9) with { Name = text, LeftOutBecause = text },
    ])
    {
        UnusedFiles = [new(text, text, IsUnreadable: true)],
    });

    private static TrendDocument Of(Trend trend) =>
        new(trend, new DateTimeOffset(2027, 2, 8, 9, 0, 0, TimeSpan.FromHours(1)));
}
