using SkiaSharp;

namespace EdgeApnea.Documents.Pdf;

/// <param name="Size">In points.</param>
internal sealed record TextStyle(float Size, SKColor Colour, bool Bold = false)
{
    public float LineHeight => Size * 1.42f;

    /// <summary>Down from the top of a line.</summary>
    public float Baseline => Size * 1.06f;
}
