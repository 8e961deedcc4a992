using MathNet.Numerics.Statistics;

namespace EdgeApnea.Analysis.Heart;

/// <summary>
/// Judges the rhythm two minutes at a time. Apnea swings the heart rate widely, but smoothly over many beats, so the
/// test is for single early beats and not for spread.
/// </summary>
internal static class RhythmCheck
{
    private const int WindowSeconds = 120;
    private const int LeastIntervals = 40;

    /// <summary>An early beat's interval is under this share of both its neighbours.</summary>
    private const double EarlyRatio = 0.85;

    private const double IrregularShareOfBeats = 0.08;

    /// <summary>Two steps of a clock of 100 Hz, the coarsest that beats are timed with, and a little over.</summary>
    private const double RigidSpreadSeconds = 0.021;

    // Shares of the windows.
    private const double UnreliableShare = 0.5;
    private const double NotableShare = 0.2;

    public static Rhythm Judge(IReadOnlyList<Beat> beats)
    {
        double[][] windows =
        [
            .. BeatWindows.Of(beats, WindowSeconds)
                .Select(window => BeatWindows.Intervals(beats, window))
                .Where(window => window.Length >= LeastIntervals),
        ];
        if (windows.Length == 0)
        {
            return Rhythm.Unknown;
        }

        double irregular = (double)windows.Count(IsIrregular) / windows.Length;
        double rigid = (double)windows.Count(IsRigid) / windows.Length;
        return irregular >= UnreliableShare ? Rhythm.Irregular
            : rigid >= UnreliableShare ? Rhythm.Rigid
            : irregular >= NotableShare ? Rhythm.PartlyIrregular
            : rigid >= NotableShare ? Rhythm.PartlyRigid
            : Rhythm.Ordinary;
    }

    private static bool IsIrregular(double[] intervals) =>
        Series.Count(intervals.Length - 2, i =>
            intervals[i + 1] < EarlyRatio * Math.Min(intervals[i], intervals[i + 2]))
        >= IrregularShareOfBeats * intervals.Length;

    /// <summary>A test signal such as a square wave gives two beats a cycle, so only its pairs may be even.</summary>
    private static bool IsRigid(double[] intervals) =>
        IsEven(Series.Of(intervals.Length, i => intervals[i]))
        || IsEven(Series.Of(intervals.Length - 1, i => intervals[i] + intervals[i + 1]));

    /// <summary>It reorders the values.</summary>
    private static bool IsEven(double[] seconds) =>
        ArrayStatistics.PercentileInplace(seconds, 95) - ArrayStatistics.PercentileInplace(seconds, 5)
        <= RigidSpreadSeconds;
}
