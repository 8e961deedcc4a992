global using BusProperties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace EdgeApnea.Testing;

/// <summary>An object of the stand-in for BlueZ as it is now. Each has one interface.</summary>
internal sealed record BusObject(string Path, string Interface, BusProperties Properties);
