using System.Runtime.CompilerServices;

namespace EdgeApnea.Testing;

/// <summary>Keeps the tests, and the programs that they start, away from the Bluetooth of a Linux PC.</summary>
internal static class NoSystemBus
{
    public const string Variable = "DBUS_SYSTEM_BUS_ADDRESS";

    /// <summary>Where nothing listens.</summary>
    public static string Address { get; } = $"unix:path={Path.GetTempPath()}edgeapnea-{Guid.NewGuid():N}";

    [ModuleInitializer]
    public static void HideTheRealOne() => Environment.SetEnvironmentVariable(Variable, Address);
}
