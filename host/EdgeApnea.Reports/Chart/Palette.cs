using EdgeApnea.Analysis.Sleep;

namespace EdgeApnea.Reports.Chart;

/// <param name="Rgb">As in 0x1C2733.</param>
internal sealed record Colour(uint Rgb)
{
    /// <summary>"#1c2733".</summary>
    public string Hex => $"#{Rgb:x6}";

    /// <summary>A quarter as strong, to lie behind a line.</summary>
    public Colour Tint => new(0xC0C0C0 + (Rgb >> 2 & 0x3F3F3F));
}

/// <summary>The charts' colours. No meaning rests on one alone: a shape, a pattern or a place tells it too.</summary>
internal static class Palette
{
    public static readonly Colour Ink = new(0x1C2733), Soft = new(0x566371);
    public static readonly Colour Faint = new(0x9FADBA), Rule = new(0xDFE4E9);
    public static readonly Colour Blue = new(0x1766A3), Teal = new(0x177670), Purple = new(0x7D4A9E);
    public static readonly Colour Orange = new(0xB8500F), PaleOrange = new(0xEFC19B);

    public static Colour Of(EventType type) => type switch
    {
        EventType.Obstructive => Orange,
        EventType.Central => Purple,
        EventType.Mixed => Teal,
        EventType.Hypopnea => new(0x3585C0),
        EventType.Apnea => new(0x9E1F3F),
        _ => Ink,
    };

    public static Colour Of(SleepStage stage) => new(stage switch
    {
        SleepStage.Wake => 0xD99A1C,
        SleepStage.N1 => 0x7DB7E0,
        SleepStage.N2 => 0x3585C0,
        SleepStage.N3 => 0x143F6B,
        _ => Purple.Rgb,
    });
}
