using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>Compares two copies of one wearable's night.</summary>
internal static class NightCopies
{
    /// <summary>Whether one holds all that the other does, and more.</summary>
    public static bool Extends(this NightFile copy, NightFile kept) =>
        copy.Pieces.Sum(piece => piece.Length) > kept.Pieces.Sum(piece => piece.Length)
        && kept.Pieces.All(held => copy.Pieces.Any(
            piece => piece.Log == held.Log && piece.Offset <= held.Offset && piece.End >= held.End))
        && Summary(copy).AsSpan().StartsWith(Summary(kept));

    private static byte[] Summary(NightFile night)
    {
        using var bytes = new MemoryStream();
        night.Summary.CopyTo(bytes);
        return bytes.ToArray();
    }
}
