using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>
/// The JSON in the database. Its shapes are spelt out here, since they are part of the archive's format.
/// </summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    public static string Write(Corrections corrections) => JsonSerializer.Serialize(
        new StoredCorrections(
            corrections.Stages,
            corrections.Events,
            corrections.StruckFalls,
            corrections.Excluded,
            [.. corrections.ScoredEvents.Select(StoredEvent.Of).OrderBy(each => each.StartSecond)],
            [.. corrections.DeletedEvents.Select(StoredRange.Of).OrderBy(each => each.StartSecond)],
            corrections.Scorings.IsEmpty ? null : [.. corrections.Scorings.Select(StoredScoring.Of)],
            corrections.Start),
        Options);

    public static Corrections Corrections(string json)
    {
        StoredCorrections stored = JsonSerializer.Deserialize<StoredCorrections>(json, Options)!;
        return new(stored.Stages, stored.Events, stored.StruckFalls, stored.Excluded)
        {
            ScoredEvents = [.. (stored.ScoredEvents ?? []).Select(each => each.ToEvent())],
            DeletedEvents = [.. (stored.DeletedEvents ?? []).Select(each => each.ToRange())],
            Scorings = [.. (stored.Scorings ?? []).Select(each => each.ToScoring())],
            Start = stored.Start,
        };
    }

    public static string Write(ReadOptions reading, IReadOnlyList<string>? joined = null) => JsonSerializer.Serialize(
        new StoredReading(
            reading.Channels,
            reading.RrColumn,
            reading.TimeColumn,
            reading.RowSeconds,
            reading.DateOrder,
            reading.PositionCodes?.ToString(),
            joined is [_, ..] ? joined : null),
        Options);

    public static ReadOptions ReadOptions(string json)
    {
        StoredReading stored = JsonSerializer.Deserialize<StoredReading>(json, Options)!;
        return new()
        {
            Channels = stored.Labels,
            RrColumn = stored.RrColumn,
            TimeColumn = stored.TimeColumn,
            RowSeconds = stored.RowSeconds,
            DateOrder = stored.DateOrder,
            PositionCodes = stored.PositionCodes is { } codes ? PositionCodes.Parse(codes) : null,
        };
    }

    public static string Write(ReportFacts facts) => JsonSerializer.Serialize(facts, Options);

    public static ReportFacts Facts(string json) => JsonSerializer.Deserialize<ReportFacts>(json, Options)!;

    public static string Write(StudyFacts facts) => JsonSerializer.Serialize(facts, Options);

    public static StudyFacts StudyFacts(string json) => JsonSerializer.Deserialize<StudyFacts>(json, Options)!;

    /// <summary>The files that a stored reading joins to the night's first.</summary>
    public static IReadOnlyList<string> JoinedFiles(string json) =>
        JsonSerializer.Deserialize<StoredReading>(json, Options)!.Joined ?? [];

    /// <param name="ScoredEvents">Null, like <paramref name="DeletedEvents"/>, where version 1 stored them.</param>
    private sealed record StoredCorrections(
        ImmutableSortedDictionary<int, SleepStage?> Stages,
        ImmutableSortedDictionary<int, int> Events,
        ImmutableSortedSet<int> StruckFalls,
        ImmutableSortedSet<int> Excluded,
        StoredEvent[]? ScoredEvents,
        StoredRange[]? DeletedEvents,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] StoredScoring[]? Scorings,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] DateTime? Start);

    internal sealed record StoredEvent(double StartSecond, double EndSecond, EventType Type)
    {
        public static StoredEvent Of(ScoredEvent each) => new(each.Time.StartSecond, each.Time.EndSecond, each.Type);

        public ScoredEvent ToEvent() => new(new(StartSecond, EndSecond), Type);
    }

    internal sealed record StoredRange(double StartSecond, double EndSecond)
    {
        public static StoredRange Of(TimeRange time) => new(time.StartSecond, time.EndSecond);

        public TimeRange ToRange() => new(StartSecond, EndSecond);
    }

    private sealed record StoredReading(
        IReadOnlyDictionary<SignalKind, string> Labels,
        string? RrColumn,
        string? TimeColumn,
        double? RowSeconds,
        DateOrder? DateOrder,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? PositionCodes,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<string>? Joined);
}
