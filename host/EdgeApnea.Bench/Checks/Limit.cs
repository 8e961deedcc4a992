namespace EdgeApnea.Bench;

/// <summary>The values that a check accepts, both ends included.</summary>
/// <param name="Key">As a file of limits names it.</param>
/// <param name="Source">Where the default comes from.</param>
public sealed record Limit(string Key, double? Least, double? Most, string Unit, int Decimals, string Source)
{
    public string Expected => (Least, Most) switch
    {
        (null, null) => "any value",
        (null, 0) => InWords(0),
        (null, _) => $"{Most} {Unit} or less",
        (_, null) => $"{Least} {Unit} or more",
        _ => $"{Least} to {Most} {Unit}".TrimEnd(),
    };

    /// <summary>Never NaN: what could not be measured does not pass.</summary>
    public bool Accepts(double value) => !double.IsNaN(value) && !(value < Least) && !(value > Most);

    public string InWords(double value) =>
        double.IsNaN(value)
            ? "no signal"
            : $"{(Math.Round(value, Decimals) + 0.0).ToString($"F{Decimals}", null)} {Unit}".TrimEnd();
}
