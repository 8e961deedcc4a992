using MathNet.Numerics.Interpolation;

namespace EdgeApnea.Lab.Learning;

/// <summary>Fills the gaps in one recording's features by a curve over time that never overshoots.</summary>
internal static class Pchip
{
    private const int FewestPoints = 3;

    /// <summary>
    /// A value stays missing before the first known one and after the last, and where its row has no feature at all.
    /// </summary>
    /// <param name="times">Of the rows, rising.</param>
    public static double[][] Fill(double[] times, double[][] rows)
    {
        double[][] filled = [.. rows.Select(row => row.ToArray())];
        for (int feature = 0; feature < rows.FirstOrDefault()?.Length; feature++)
        {
            int[] known = [.. Enumerable.Range(0, rows.Length).Where(i => double.IsFinite(rows[i][feature]))];
            if (known.Length >= FewestPoints)
            {
                var curve = CubicSpline.InterpolatePchipSorted(
                    [.. known.Select(i => times[i])], [.. known.Select(i => rows[i][feature])]);
                foreach (int gap in Enumerable.Range(known[0], known[^1] - known[0]).Except(known))
                {
                    filled[gap][feature] = rows[gap].Any(double.IsFinite) ? curve.Interpolate(times[gap]) : double.NaN;
                }
            }
        }

        return filled;
    }
}
