using EdgeApnea.Recordings;

namespace EdgeApnea.Sync;

/// <summary>Which raw samples to fetch. They come in whole epochs, so up to 30 s more at each end.</summary>
/// <param name="From">Null for the start of the night.</param>
/// <param name="To">Null for its end.</param>
public sealed record RawRequest(NightTime? From, NightTime? To)
{
    public static RawRequest Whole { get; } = new(null, null);

    internal NightPeriod Period => new(From, To);
}
