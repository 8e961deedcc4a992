namespace EdgeApnea.Clinic;

/// <summary>Where sensors sit on body.svg, in its units.</summary>
/// <param name="X">Of the mark beside the body, as is <paramref name="Y"/>.</param>
/// <param name="Leader">A path from the mark to the sensor.</param>
/// <param name="Shape">A path that draws the sensor.</param>
internal sealed record Spot(string Label, int X, int Y, string Leader, string Shape)
{
    public static readonly Spot Head = new("Head", 44, 26, "L180 19 M44 26 L180 55", Pad(180, 19) + Pad(180, 55));
    public static readonly Spot Eyes = new("Eyes", 318, 40, "L209 72", Pad(151, 72) + Pad(209, 72));
    public static readonly Spot Nose = new("Nose", 44, 100, "L170 95", "M168 91 h24 v7 h-24 Z");
    public static readonly Spot Heart = new("Heart", 44, 174, "L141 171", Pad(141, 171) + Pad(221, 251));
    public static readonly Spot Chest = new("Chest", 318, 196, "L240 208", Belt(202, 61));
    public static readonly Spot Belly = new("Belly", 44, 272, "L126 292", Belt(284, 55));
    public static readonly Spot Finger = new("Finger", 326, 334, "L276 362", "M265 354 h13 v20 h-13 Z");
    public static readonly Spot Elsewhere = new("Other", 318, 116, "", "");

    private static string Pad(int x, int y) => $"M{x - 6} {y} a6 6 0 1 0 12 0 a6 6 0 1 0 -12 0 ";

    private static string Belt(int y, int reach) => $"M{180 - reach} {y} q{reach} 8 {2 * reach} 0 v11 "
        + $"q{-reach} 8 {-2 * reach} 0 Z";
}
