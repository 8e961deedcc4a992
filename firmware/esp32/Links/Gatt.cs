namespace EdgeApnea.Esp32;

/// <summary>The service and its two characteristics, as docs/protocol.md gives them.</summary>
internal static class Gatt
{
    public const string Service = "7b1e0001-5c3a-4f6e-9d28-ea9a0c1d4b52";
    public const string Requests = "7b1e0002-5c3a-4f6e-9d28-ea9a0c1d4b52";
    public const string Replies = "7b1e0003-5c3a-4f6e-9d28-ea9a0c1d4b52";
}
