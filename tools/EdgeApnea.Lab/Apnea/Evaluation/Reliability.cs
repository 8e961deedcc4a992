using EdgeApnea.Lab.Metrics;
using EdgeApnea.Lab.Results;

namespace EdgeApnea.Lab.Apnea;

/// <summary>The minutes whose probability lies in one tenth of the range.</summary>
/// <param name="Stated">The sum of their probabilities.</param>
/// <param name="Apneas">How many were scored as apnea.</param>
internal readonly record struct ProbabilityBin(int Minutes, double Stated, int Apneas);

/// <summary>Whether the minutes that are given a probability p turn out to be apnea that share of the time.</summary>
internal static class Reliability
{
    private const int BinCount = 10;

    public static Table Tabulate(IEnumerable<Screening> screenings)
    {
        var table = new Table("Calibration", "Tested on", "Signals", "Expected calibration error", "Brier score");
        foreach (Screening[] group in screenings.BySetAndSignals())
        {
            Estimate error = Bootstrap.ByPerson(
                [.. group.Select(screening => (screening.Night.Person, Bins: Bin(Outcomes(screening))))],
                night => night.Person,
                drawn => ExpectedError(Pool([.. drawn.Select(night => night.Bins)])));
            double brier = group.SelectMany(Outcomes)
                .Average(minute => Math.Pow(minute.Probability - (minute.IsApnea ? 1 : 0), 2));
            table.Add(group[0].Night.Set, group[0].Signals.Label(), error, brier);
        }

        return table;
    }

    public static IEnumerable<(double Probability, bool IsApnea)> Outcomes(Screening screening) =>
        screening.Judged.Select(minute => (minute.Found.Probability!.Value, minute.IsApnea));

    public static ProbabilityBin[] Bin(IEnumerable<(double Probability, bool IsApnea)> minutes)
    {
        var byBin = minutes.ToLookup(minute => Math.Min((int)(minute.Probability * BinCount), BinCount - 1));
        return
        [
            .. Enumerable.Range(0, BinCount).Select(i => byBin[i]).Select(bin =>
                new ProbabilityBin(bin.Count(), bin.Sum(m => m.Probability), bin.Count(m => m.IsApnea))),
        ];
    }

    /// <summary>The mean distance between stated and observed share, each bin weighted by its size.</summary>
    public static double ExpectedError(ProbabilityBin[] bins) =>
        bins.Sum(bin => Math.Abs(bin.Stated - bin.Apneas)) / bins.Sum(bin => bin.Minutes);

    private static ProbabilityBin[] Pool(ProbabilityBin[][] nights) =>
    [
        .. Enumerable.Range(0, BinCount).Select(i => new ProbabilityBin(
            nights.Sum(bins => bins[i].Minutes),
            nights.Sum(bins => bins[i].Stated),
            nights.Sum(bins => bins[i].Apneas))),
    ];
}
