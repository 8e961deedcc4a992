using Point = (long X, long Y);

namespace EdgeApnea.Esp32.Tests;

/// <summary>
/// Traces the nets of a KiCad schematic from its wires, so that the tests need no KiCad and no exported netlist that
/// could grow stale. It knows no buses, no symbols of several units, and no sheet that is used twice.
/// </summary>
internal sealed class SchematicReader
{
    private const string EverySheet = "";

    private readonly Dictionary<Node, Node> _joinedTo = [];
    private readonly List<(string Name, Node At)> _names = [];
    private readonly List<(Dictionary<string, string> Fields, PlacedPin[] Pins)> _parts = [];

    public static Circuit Read(string rootSheet)
    {
        var reader = new SchematicReader();
        reader.ReadSheet(rootSheet);
        return reader.ToCircuit();
    }

    private void ReadSheet(string file)
    {
        var sheet = Expression.Parse(HardwareFiles.Read($"schematic/{file}"));
        ReadWires(file, sheet);
        foreach (Expression label in sheet.All("label", "hierarchical_label", "global_label"))
        {
            Name(new Node(file, PlaceOf(label)), label[1], label[0] == "global_label" ? EverySheet : file);
        }

        var library = sheet.One("lib_symbols").All("symbol").ToDictionary(drawing => drawing[1]);
        foreach (Expression symbol in sheet.All("symbol"))
        {
            ReadSymbol(file, symbol, library[symbol.One("lib_id")[1]]);
        }

        foreach (Expression child in sheet.All("sheet"))
        {
            string childFile = child.Properties()["Sheetfile"];
            ReadSheet(childFile);
            foreach (Expression pin in child.All("pin"))
            {
                Join(new Node(file, PlaceOf(pin)), new Node(childFile, Name: pin[1]));
            }
        }
    }

    /// <summary>A wire joins whatever is at its ends, and the junctions and labels along it.</summary>
    private void ReadWires(string file, Expression sheet)
    {
        Point[] taps = [.. sheet.All("junction", "label", "hierarchical_label", "global_label").Select(PlaceOf)];
        foreach (Expression wire in sheet.All("wire"))
        {
            Point[] ends = [.. wire.One("pts").All("xy").Select(end => Micrometres(end.Number(1), end.Number(2)))];
            foreach (Point point in taps.Where(tap => IsBetween(tap, ends[0], ends[1])).Append(ends[1]))
            {
                Join(new Node(file, ends[0]), new Node(file, point));
            }
        }
    }

    private void ReadSymbol(string file, Expression symbol, Expression drawing)
    {
        Dictionary<string, string> fields = symbol.Properties();
        PlacedPin[] pins =
        [
            .. from unit in drawing.All("symbol")
               from pin in unit.All("pin")
               let name = pin.One("name")[1].Trim('~', '{', '}')
               select new PlacedPin(pin.One("number")[1], name, pin[1], new Node(file, PlaceOf(pin, symbol))),
        ];
        if (!drawing.All("power").Any())
        {
            _parts.Add((fields, pins));
        }
        else if (pins.Single() is { Kind: "power_in" } supply)
        {
            Name(supply.At, fields["Value"], EverySheet);
        }
    }

    private Circuit ToCircuit()
    {
        var nets = new Dictionary<Node, Net>();
        Net NetAt(Node node) => nets.TryGetValue(RootOf(node), out Net? net) ? net : nets[RootOf(node)] = new Net();

        _names.ForEach(label => NetAt(label.At).Names.Add(label.Name));
        return new Circuit(
        [
            .. from part in _parts
               let pins = part.Pins.Select(pin => new Pin(pin.Number, pin.Name, NetAt(pin.At)))
               select new Part(part.Fields, [.. pins]),
        ]);
    }

    private void Name(Node at, string name, string scope)
    {
        _names.Add((name, at));
        Join(at, new Node(scope, Name: name));
    }

    private void Join(Node one, Node other)
    {
        if (RootOf(one) != RootOf(other))
        {
            _joinedTo[RootOf(one)] = RootOf(other);
        }
    }

    private Node RootOf(Node node) => _joinedTo.TryGetValue(node, out Node next) ? RootOf(next) : node;

    private static Point PlaceOf(Expression item) => Micrometres(item.One("at").Number(1), item.One("at").Number(2));

    /// <summary>A symbol is drawn with y upwards, then turned and mirrored onto a sheet with y downwards.</summary>
    private static Point PlaceOf(Expression pin, Expression symbol)
    {
        (long x, long y) = PlaceOf(pin);
        for (int degrees = 0; degrees < symbol.One("at").Number(3); degrees += 90)
        {
            (x, y) = (-y, x);
        }

        string? axis = symbol.All("mirror").SingleOrDefault()?[1];
        Point origin = PlaceOf(symbol);
        return (origin.X + (axis == "y" ? -x : x), origin.Y + (axis == "x" ? y : -y));
    }

    private static Point Micrometres(double x, double y) => ((long)Math.Round(x * 1000), (long)Math.Round(y * 1000));

    private static bool IsBetween(Point point, Point from, Point to)
    {
        Point back = (from.X - point.X, from.Y - point.Y);
        Point on = (to.X - point.X, to.Y - point.Y);
        return back.X * on.Y == back.Y * on.X && back.X * on.X + back.Y * on.Y <= 0;
    }

    /// <summary>A place on a sheet, or a name that holds across it.</summary>
    private readonly record struct Node(string Sheet, Point Place = default, string? Name = null);

    private sealed record PlacedPin(string Number, string Name, string Kind, Node At);
}
