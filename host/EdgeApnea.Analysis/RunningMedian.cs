namespace EdgeApnea.Analysis;

internal static class RunningMedian
{
    /// <summary>The upper middle of a handful of values, which it sorts. At that size insertion is fastest.</summary>
    public static double Of(Span<double> window)
    {
        for (int i = 1; i < window.Length; i++)
        {
            double value = window[i];
            int place = i;
            for (; place > 0 && window[place - 1] > value; place--)
            {
                window[place] = window[place - 1];
            }

            window[place] = value;
        }

        return window[window.Length / 2];
    }
}
