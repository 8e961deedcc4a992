using System.Text.Json.Nodes;

namespace EdgeApnea.Clinic;

/// <summary>One strip of a plot.</summary>
/// <param name="Note">Under the title, such as the unit.</param>
/// <param name="Height">In pixels.</param>
/// <param name="Marks">Traces for plotly.js, from <see cref="Clinic.Marks"/>. The first lies lowest.</param>
internal sealed record PlotLane(
    string Title, string Note, int Height, double Low, double High, IReadOnlyList<Tick> Ticks, JsonObject[] Marks);

internal sealed record Tick(double At, string Text)
{
    public static Tick[] Numbers(params IEnumerable<double> values) =>
        [.. values.Select(value => new Tick(value, $"{value:0.###}"))];
}
