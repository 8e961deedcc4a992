namespace EdgeApnea.Analysis;

/// <summary>
/// What LINQ would do for a night's seconds and beats. LINQ over value types cannot be precompiled, and compiling it
/// takes longer than the whole analysis. See docs/performance.md.
/// </summary>
public static class Series
{
    public static T[] Of<T>(int count, Func<int, T> valueAt)
    {
        var values = new T[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = valueAt(i);
        }

        return values;
    }

    /// <summary>Those values that are not null, in order.</summary>
    public static T[] Present<T>(int count, Func<int, T?> valueAt)
        where T : struct
    {
        var values = new T[count];
        int found = 0;
        for (int i = 0; i < count; i++)
        {
            if (valueAt(i) is T value)
            {
                values[found++] = value;
            }
        }

        return found == count ? values : Of(found, i => values[i]);
    }

    /// <summary>The places at which a condition holds.</summary>
    public static int[] Where(int count, Func<int, bool> holds) => Present<int>(count, i => holds(i) ? i : null);

    public static int Count(int count, Func<int, bool> holds) => (int)Sum(count, i => holds(i) ? 1 : 0);

    public static double Sum(int count, Func<int, double> valueAt)
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += valueAt(i);
        }

        return sum;
    }
}
