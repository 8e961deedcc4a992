using EdgeApnea.Reports;

namespace EdgeApnea.Documents;

/// <summary>What a report says besides its result, be that of one night or of many.</summary>
public abstract record ClinicalDocument(DateTimeOffset IssuedAt)
{
    public Patient? Patient { get; init; }

    /// <summary>Null until a physician has reviewed the result.</summary>
    public SignOff? SignOff { get; init; }

    /// <summary>What has been written so far, where it is not signed.</summary>
    public Draft? Draft { get; init; }

    public ClinicalContext? Context { get; init; }

    public Letterhead? Letterhead { get; init; }

    /// <summary>This very document as a PDF, where one is made already. FHIR then carries those bytes.</summary>
    public ReadOnlyMemory<byte> Pdf { get; init; }

    /// <summary>What it reports on, to follow "this": "night" or "study".</summary>
    internal abstract string Subject { get; }

    internal abstract Verdict Verdict { get; }

    /// <summary>Null where somebody slept it as it is given.</summary>
    internal abstract Caveat? Origin { get; }

    /// <summary>Beside a diagnosis, it must say whose that is.</summary>
    internal abstract Caveat Screening { get; }

    /// <summary>Why the result must not be taken as it stands; null where it may.</summary>
    internal Caveat? Reservation => IsOverruled
        ? new("The physician does not accept this result.", "Go by their interpretation, and not by these figures.")
        : Caveats.Age(Start, Patient?.BirthDate, IssuedAt.DateTime) ?? (IsOnOxygen ? Caveats.Oxygen : null);

    /// <summary>Null unless this is a draft that follows a signed version.</summary>
    internal string? Amendment => Draft is { Version: > 1 and var version }
        ? $"This is a draft of version {version}, and is not signed. Version {version - 1} is."
        : null;

    /// <summary>Null unless this is a signed version that follows another.</summary>
    internal string? Replacement => SignOff switch
    {
        { Replaces: { } earlier } =>
            $"This amended report replaces version {earlier.Version}, signed on {earlier.SignedAt.InWords()}.",
        { Version: > 1 and var version } => $"This amended report replaces version {version - 1}.",
        _ => null,
    };

    /// <summary>Of the first recording that counts; null where that is not known.</summary>
    private protected abstract DateTime? Start { get; }

    /// <summary>Whether the result is of sleep on supplemental oxygen.</summary>
    private protected abstract bool IsOnOxygen { get; }

    private bool IsOverruled => SignOff is { Overrules: true } || Draft is { Overrules: true };
}
