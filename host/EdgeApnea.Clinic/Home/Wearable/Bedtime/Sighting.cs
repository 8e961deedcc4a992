using EdgeApnea.Protocol;

namespace EdgeApnea.Clinic;

/// <summary>From the best to the worst.</summary>
internal enum Fit
{
    Good,
    Unknown,
    Poor,
}

/// <summary>What a wearable last told of itself.</summary>
/// <param name="Report">Null when its firmware is too old to give one.</param>
/// <param name="AskedAt">No later than it was true.</param>
/// <param name="JudgedAt">When the report was first seen to be of a new second.</param>
internal sealed record Sighting(
    IReadOnlyList<Sensor> Sensors,
    DeviceStatus Status,
    SensorReport? Report,
    DateTimeOffset AskedAt,
    DateTimeOffset JudgedAt)
{
    /// <summary>A verdict is due every second.</summary>
    private static readonly TimeSpan FreshFor = TimeSpan.FromSeconds(3);

    /// <summary>The lowest so far, so that a warning does not come and go. 0 when unknown.</summary>
    public int BatteryMillivolts { get; init; }

    public bool HasWrongClock { get; init; }

    public bool IsFreshAt(DateTimeOffset now) => (now - AskedAt).Duration() < FreshFor;

    public Fit FitOf(Sensor sensor, DateTimeOffset now) =>
        Report is null || !IsFreshAt(now) || (now - JudgedAt).Duration() >= FreshFor ? Fit.Unknown
        : (Report.Poor & sensor.Bit) != 0 ? Fit.Poor
        : (Report.Good & sensor.Bit) != 0 ? Fit.Good
        : Fit.Unknown;
}
