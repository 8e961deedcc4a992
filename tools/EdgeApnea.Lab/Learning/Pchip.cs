using MathNet.Numerics.Interpolation;

namespace EdgeApnea.Lab.Learning;

/// <summary>Fills the gaps in one recording's features by a curve over time that never overshoots.</summary>
internal static class Pchip
{
    private const int FewestPoints = 3;

    /// <summary>
    /// A value stays missing before the first known one and after the last, in a gap that is too long, and where its
    /// row has no feature at all.
    /// </summary>
    /// <param name="times">Of the rows, rising.</param>
    /// <param name="longestGap">From the known value before it to the one after.</param>
    public static double[][] Fill(double[] times, double[][] rows, double longestGap)
    {
        double[][] filled = [.. rows.Select(row => row.ToArray())];
        for (int feature = 0; feature < rows.FirstOrDefault()?.Length; feature++)
        {
            int[] known = [.. Enumerable.Range(0, rows.Length).Where(i => double.IsFinite(rows[i][feature]))];
            if (known.Length >= FewestPoints)
            {
                var curve = CubicSpline.InterpolatePchipSorted(
                    [.. known.Select(i => times[i])], [.. known.Select(i => rows[i][feature])]);
                foreach (int gap in known.Zip(known.Skip(1))
                    .Where(ends => times[ends.Second] - times[ends.First] <= longestGap)
                    .SelectMany(ends => Enumerable.Range(ends.First + 1, ends.Second - ends.First - 1)))
                {
                    filled[gap][feature] = rows[gap].Any(double.IsFinite) ? curve.Interpolate(times[gap]) : double.NaN;
                }
            }
        }

        return filled;
    }
}
