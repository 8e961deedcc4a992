using System.Runtime.InteropServices;
using System.Security.Cryptography;
using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Analysis.Trends;

/// <summary>The little that a study needs of one night, so that years of them fit in memory.</summary>
/// <param name="Name">A user's text.</param>
/// <param name="Start">Null where it is not known.</param>
/// <param name="Seconds">From its start to its end, breaks included.</param>
public sealed record TrendNight(string Name, DateTime? Start, int Seconds, RecordingOrigin Origin)
{
    /// <summary>The caller's own, to know the night again. No document shows it.</summary>
    public long Id { get; init; }

    /// <summary>Null for an ordinary night.</summary>
    public NightLabel? Label { get; init; }

    /// <summary>Whether the recording shows a CPAP mask, which makes it a treated night whatever its label.</summary>
    public bool IsOnMask { get; init; }

    /// <summary>By the 3 % rule where there is SpO2; null for a night without an index.</summary>
    public EventCount? Count { get; init; }

    /// <summary>By the 4 % rule; null without SpO2.</summary>
    public EventCount? Count4 { get; init; }

    /// <summary>Whether the index is per hour of sleep or of monitoring.</summary>
    public IndexBasis Basis { get; init; }

    /// <summary>Those that served for most of the night.</summary>
    public ApneaSignals Signals { get; init; }

    /// <summary>Of the judged minutes, from 0 to 1. The method's error goes by it.</summary>
    public double Spo2Share { get; init; }

    /// <summary>Null without SpO2 that can be believed.</summary>
    public OxygenTotals? Oxygen { get; init; }

    /// <inheritdoc cref="NightMarks"/>
    public NightMarks Marks { get; init; }

    /// <summary>The texts of its own report's warnings.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <inheritdoc cref="NightFindings.Credits"/>
    public IReadOnlyList<string> Credits { get; init; } = [];

    /// <summary>Why it is in no figure, in sentences. Set it to leave a night out.</summary>
    public string? LeftOutBecause { get; init; }

    /// <summary>Of its readings and beats, without their date; null where it has too few to be known by.</summary>
    public string? SignalDigest { get; init; }

    /// <summary>By its label or by its mask.</summary>
    public bool IsOnTreatment => IsOnMask || Label is { IsTreatment: true };

    /// <summary>The class of its own index.</summary>
    public Severity Severity => Severities.Of(Count?.PerHour);

    /// <summary>The date of its evening: a night that starts before 06:00 belongs to the day before.</summary>
    public DateOnly? Evening => Start is { Year: > 1 } start ? DateOnly.FromDateTime(start.AddHours(-6)) : null;

    internal DateTime? End => Start?.AddSeconds(Seconds);

    /// <summary>It has no label yet, even if a treatment was stated.</summary>
    /// <param name="timeline">The one that the findings were made from.</param>
    public static TrendNight Of(NightFindings night, Timeline timeline)
    {
        ApneaMinute[] judged = [.. night.Apnea?.Minutes.Where(minute => minute.Probability is not null) ?? []];
        DateTime? start = night.Recording.Start?.IsStandIn() == true ? null : night.Recording.Start;
        return new(night.Recording.Name, start, night.DurationSeconds, night.Recording.Origin)
        {
            IsOnMask = night.IsOnMask,
            Count = EventCount.Of(night.Apnea?.Ahi),
            Count4 = EventCount.Of(night.Apnea?.Ahi4),
            Basis = night.Apnea?.Basis ?? IndexBasis.Monitoring,
            Signals = night.Apnea?.MainSignals ?? ApneaSignals.None,
            Spo2Share = judged is [] ? 0 : judged.Average(minute => minute.Signals.HasFlag(ApneaSignals.Spo2) ? 1 : 0),
            Oxygen = OxygenTotals.Of(night.Oximetry),
            Marks = Marking.Of(night),
            Warnings = Notice.TextsOf(night.Notices),
            Credits = night.Credits,
            LeftOutBecause = night.Apnea is null
                ? "It has no breathing, SpO2 or heartbeats that could be used."
                : night.Apnea.Inconclusive?.Text,
            SignalDigest = DigestOf(timeline),
        };
    }

    /// <summary>Whether they share time or readings. A simulated night is never the same as a real one.</summary>
    public bool IsSameNightAs(TrendNight other) =>
        NightSelection.IsReal(this) == NightSelection.IsReal(other) && NightSelection.AreOne(this, other);

    /// <summary>The same for each export of the same readings, whatever its format and its clock.</summary>
    /// <returns>Null where so little changes that two nights could be alike.</returns>
    public static string? DigestOf(Timeline timeline)
    {
        const int FewestChanges = 100;
        var changes = new List<int>();
        foreach (OximeterReading reading in timeline.Oximetry)
        {
            Add(reading.Spo2Percent);
        }

        foreach (Beat beat in changes is [] ? timeline.Beats : [])
        {
            Add(1000 * beat.IntervalSeconds);
        }

        return changes.Count < FewestChanges
            ? null
            : Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(changes))));

        void Add(double? value)
        {
            if (value is double known && (changes is [] || changes[^1] != (int)Math.Round(known)))
            {
                changes.Add((int)Math.Round(known));
            }
        }
    }
}
