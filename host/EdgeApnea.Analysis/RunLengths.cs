namespace EdgeApnea.Analysis;

public static class RunLengths
{
    /// <summary>Each stretch of equal values, from its first index up to but not including its end.</summary>
    public static IEnumerable<(int Start, int End, T Value)> Runs<T>(this IEnumerable<T> values)
    {
        T[] all = [.. values];
        for (int start = 0, end = 1; start < all.Length; end++)
        {
            if (end == all.Length || !EqualityComparer<T>.Default.Equals(all[end], all[start]))
            {
                yield return (start, end, all[start]);
                start = end;
            }
        }
    }
}
