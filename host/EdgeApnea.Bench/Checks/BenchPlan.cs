namespace EdgeApnea.Bench;

/// <summary>What is on the leads during a run.</summary>
public enum Leads
{
    /// <summary>A resistor of 10 kΩ across each pair that is in use.</summary>
    Plug,

    /// <summary>Nothing, which must show as every lead being off.</summary>
    Open,
}

/// <summary>What a run has to work with.</summary>
public sealed record BenchPlan
{
    public Limits Limits { get; init; } = new();

    public Leads Leads { get; init; }

    /// <summary>False where the oximeter is only covered.</summary>
    public bool HasFinger { get; init; } = true;

    /// <summary>They take minutes on an ESP32.</summary>
    public bool RunsFirmwareTests { get; init; } = true;

    /// <summary>Told of each step as it begins.</summary>
    public Action<string> Tell { get; init; } = _ => { };
}
