namespace EdgeApnea.Analysis;

/// <summary>
/// The stretches of a recording that count. Time outside them is neither signal nor a fault: it is in no figure, no
/// denominator and no warning.
/// </summary>
public sealed class AnalysedTime
{
    private readonly Stretch[] _stretches;

    private AnalysedTime(int lightsOffSecond, int lightsOnSecond, Stretch[] stretches)
    {
        (LightsOffSecond, LightsOnSecond, _stretches) = (lightsOffSecond, lightsOnSecond, stretches);
        foreach ((int start, int end) in stretches)
        {
            Seconds += end - start;
        }
    }

    public int LightsOffSecond { get; }

    /// <summary>The first second after the period.</summary>
    public int LightsOnSecond { get; }

    /// <summary>The length of all stretches together.</summary>
    public int Seconds { get; }

    public static AnalysedTime Between(int lightsOffSecond, int lightsOnSecond)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(lightsOffSecond);
        ArgumentOutOfRangeException.ThrowIfLessThan(lightsOnSecond, lightsOffSecond);
        return new AnalysedTime(lightsOffSecond, lightsOnSecond, [new(lightsOffSecond, lightsOnSecond)]);
    }

    /// <summary>The same period, less a stretch that runs up to but not including its end.</summary>
    public AnalysedTime Without(int startSecond, int endSecond)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(endSecond, startSecond);
        return new(LightsOffSecond, LightsOnSecond, [.. Within(0, startSecond), .. Within(endSecond, int.MaxValue)]);
    }

    public bool Includes(double second)
    {
        foreach ((int start, int end) in _stretches)
        {
            if (second < end)
            {
                return second >= start;
            }
        }

        return false;
    }

    /// <summary>The parts of a stretch that count, in time order.</summary>
    public IEnumerable<Stretch> Within(int startSecond, int endSecond)
    {
        foreach ((int start, int end) in _stretches)
        {
            if (Math.Max(start, startSecond) < Math.Min(end, endSecond))
            {
                yield return new(Math.Max(start, startSecond), Math.Min(end, endSecond));
            }
        }
    }
}
