namespace EdgeApnea.Esp32.Tests;

/// <summary>The parts of one board, and the nets that join them.</summary>
internal sealed class Circuit(IReadOnlyList<Part> parts)
{
    public static Circuit Wearable { get; } = SchematicReader.Read("wearable.kicad_sch");

    public static Circuit Finger { get; } = SchematicReader.Read("finger.kicad_sch");

    public IReadOnlyList<Part> Parts => parts;

    public Part this[string reference] => parts.Single(part => part.Reference == reference);

    public IEnumerable<Part> On(Net net) => parts.Where(part => part.Nets.Contains(net));

    public Net Named(string name) =>
        parts.SelectMany(part => part.Nets).Distinct().Single(net => net.Names.Contains(name));
}

internal sealed record Part(IReadOnlyDictionary<string, string> Fields, IReadOnlyList<Pin> Pins)
{
    public string Reference => Fields["Reference"];

    public string Value => Fields["Value"];

    public IEnumerable<Net> Nets => Pins.Select(pin => pin.Net).Distinct();

    /// <summary>The net on a pin, given by its name or its number.</summary>
    public Net this[string pin] => Pins.First(each => each.Name == pin || each.Number == pin).Net;

    /// <summary>The net at the other end of a part with two pins.</summary>
    public Net Beyond(Net net) => Nets.Single(other => other != net);

    public override string ToString() => Reference;
}

internal sealed record Pin(string Number, string Name, Net Net);

/// <summary>Equal only to itself, since two sheets may use one name for different nets.</summary>
internal sealed class Net
{
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    public override string ToString() => Names.Min ?? "a net with no name";
}
