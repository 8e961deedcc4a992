using System.Runtime.CompilerServices;
using Tmds.DBus;

[assembly: InternalsVisibleTo(Connection.DynamicAssemblyName)]

namespace EdgeApnea.Devices;

/// <summary>
/// What BlueZ asks of an agent with a keyboard. The bus answers any other way to pair with an error, which BlueZ takes
/// for a refusal.
/// </summary>
[DBusInterface("org.bluez.Agent1")]
internal interface IAgent1 : IDBusObject
{
    Task<uint> RequestPasskeyAsync(ObjectPath device);

    Task CancelAsync();

    Task ReleaseAsync();
}

/// <summary>Gives BlueZ the passkey of one device, and of no other.</summary>
internal sealed class PasskeyAgent(ObjectPath owner, Func<int> passkey) : IAgent1
{
    public const string Capability = "KeyboardOnly";

    public ObjectPath ObjectPath => "/org/edgeapnea/agent";

    public Task<uint> RequestPasskeyAsync(ObjectPath device) => device == owner
        ? Task.FromResult((uint)passkey())
        : throw new DBusException("org.bluez.Error.Rejected", "The passkey is for another device.");

    public Task CancelAsync() => Task.CompletedTask;

    public Task ReleaseAsync() => Task.CompletedTask;
}
