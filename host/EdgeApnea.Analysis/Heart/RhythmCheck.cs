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

    public static Rhythm Judge(IEnumerable<Beat> beats)
    {
        double[][] windows =
        [
            .. beats.Where(beat => beat.IntervalSeconds is not null)
                .GroupBy(beat => (int)(beat.Seconds / WindowSeconds), beat => beat.IntervalSeconds!.Value)
                .Select(window => window.ToArray())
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
        Enumerable.Range(1, intervals.Length - 2)
            .Count(i => intervals[i] < EarlyRatio * Math.Min(intervals[i - 1], intervals[i + 1]))
        >= IrregularShareOfBeats * intervals.Length;

    /// <summary>A test signal such as a square wave gives two beats a cycle, so only its pairs may be even.</summary>
    private static bool IsRigid(double[] intervals) =>
        IsEven(intervals) || IsEven([.. intervals.Zip(intervals[1..], (first, second) => first + second)]);

    private static bool IsEven(double[] seconds) =>
        seconds.Percentile(95) - seconds.Percentile(5) <= RigidSpreadSeconds;
}
