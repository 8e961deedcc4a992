namespace EdgeApnea.Bench;

/// <summary>Tells the simulator from a board, so that what it gives is marked. No check asks this.</summary>
internal static class Simulated
{
    public static bool Is(string serialNumber) => serialNumber.StartsWith("SIMULATED", StringComparison.Ordinal);
}
