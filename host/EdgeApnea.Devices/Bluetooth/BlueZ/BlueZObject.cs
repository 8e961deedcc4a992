using Tmds.DBus;

namespace EdgeApnea.Devices;

/// <summary>The properties of one interface of one of BlueZ's objects, as they were when it was listed.</summary>
internal sealed record BlueZObject(ObjectPath Path, IDictionary<string, object> Properties)
{
    /// <summary>Null for a property that is absent, as many are until BlueZ knows their value.</summary>
    public object? this[string name] => Properties.TryGetValue(name, out object? value) ? value : null;

    public bool IsChildOf(ObjectPath parent) => Path.ToString().StartsWith($"{parent}/", StringComparison.Ordinal);

    public bool HasUuid(Guid uuid) => Guid.TryParse(this["UUID"] as string, out Guid own) && own == uuid;
}
