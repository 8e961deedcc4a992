using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <summary>Inter, which has Latin, Greek and Cyrillic. BundledFont.targets compiles it into this assembly.</summary>
internal static class BundledFont
{
    private static readonly SKTypeface Regular = Load("Inter-Regular.ttf"), Bold = Load("Inter-Bold.ttf");

    /// <summary>It is shared by every document, and must not be disposed.</summary>
    public static SKTypeface Typeface(bool bold) => bold ? Bold : Regular;

    public static bool Is(SKTypeface typeface) => typeface == Regular || typeface == Bold;

    private static SKTypeface Load(string name)
    {
        using Stream resource = typeof(BundledFont).Assembly.GetManifestResourceStream(name)!;
        using var file = SKData.Create(resource);
        return SKTypeface.FromData(file);
    }
}
