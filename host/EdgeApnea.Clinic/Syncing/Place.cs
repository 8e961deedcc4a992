namespace EdgeApnea.Clinic;

internal enum PlaceKind
{
    Port,
    Bluetooth,
    Card,
    Simulated,
}

/// <summary>A way to a device, or to its card.</summary>
internal sealed record Place(PlaceKind Kind, string Name)
{
    public static readonly Place Simulated = new(PlaceKind.Simulated, "Simulated wearable");

    /// <summary>As a form gives it.</summary>
    public string Key => $"{Kind}:{Name}";

    public string Title => Kind switch
    {
        PlaceKind.Port => $"Cable, {Name}",
        PlaceKind.Bluetooth => $"Bluetooth, {Name}",
        PlaceKind.Card => $"Card, {Name}",
        _ => Name,
    };
}
