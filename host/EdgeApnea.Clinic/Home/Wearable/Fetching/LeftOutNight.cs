using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>A night that a fetch leaves on the wearable until it is asked for.</summary>
/// <param name="WasDeleted">If not, it may be an earlier wearer's.</param>
internal sealed record LeftOutNight(NightHeader Header, bool WasDeleted)
{
    public string Name => Header.StartTicks == 0
        ? "a night with no date"
        : $"{new DateTime(Header.StartTicks):d MMM yyyy, HH:mm}";

    public string Reason => WasDeleted
        ? "What you deleted here is still on the wearable, and was left out."
        : "Nights from before the wearable was last handed out may be somebody else’s, and were left out.";

    /// <summary>Null for a night to bring in. A sync erases nothing, so a lent wearable holds others' nights.</summary>
    /// <param name="studyCode">The wearable's now, which a clinic changes for each patient; null to take any.</param>
    public static LeftOutNight? Of(Database database, NightHeader header, string? studyCode) =>
        NightRecords.WasDeleted(database, header.Identity) ? new(header, WasDeleted: true)
        : studyCode is null || header.Label == studyCode || IsHere(database, header) ? null
        : new(header, WasDeleted: false);

    public static bool IsHere(Database database, NightHeader header) =>
        NightRecords.WithIdentity(database, header.Identity) is not null;
}
