using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;

namespace EdgeApnea.Analysis.Trends;

/// <summary>Nights that are counted together: those of one label, or all the untreated ones.</summary>
public sealed class NightGroup
{
    /// <param name="nights">One or more, in time order, each with an index.</param>
    internal NightGroup(NightLabel? label, TrendNight[] nights)
    {
        (Label, Nights) = (label, nights);
        Count = EventCount.Sum(nights.Select(night => night.Count))!;
        Count4 = EventCount.Sum(nights.Select(night => night.Count4));
        Oxygen = OxygenTotals.Sum([.. nights.Select(night => night.Oxygen).OfType<OxygenTotals>()]);
        Spread = NightToNight.Of([.. nights.Select(night => night.Count!)]);

        double spo2Share = nights.Sum(night => night.Spo2Share * night.Count!.Seconds) / Count.Seconds;
        (double below, double above) = AhiEstimator.Shipped.LastingMargins(spo2Share);
        double margin = Spread.Margin(AhiEstimate.Coverage);
        Ahi = Around(double.Hypot(below, margin), double.Hypot(above, margin));
        LongRunAhi = Around(margin, margin);
    }

    /// <summary>Null for nights without one, and for all the untreated nights together.</summary>
    public NightLabel? Label { get; }

    /// <summary>In time order, and then those without a start.</summary>
    public IReadOnlyList<TrendNight> Nights { get; }

    /// <summary>All their events and all their hours.</summary>
    public EventCount Count { get; }

    /// <summary>By the 4 % rule, over the nights that have SpO2; null where none has.</summary>
    public EventCount? Count4 { get; }

    /// <summary>
    /// With the interval meant to hold a laboratory's figure for such nights. More nights narrow it only down to the
    /// method's own error.
    /// </summary>
    public AhiEstimate Ahi { get; }

    /// <summary>The same index, with the interval of what this method would find in very many such nights.</summary>
    public AhiEstimate LongRunAhi { get; }

    /// <summary>Over the nights that have SpO2; null where none has.</summary>
    public OxygenTotals? Oxygen { get; }

    /// <summary>The class of <see cref="Ahi"/>.</summary>
    public Severity Severity => Severities.Of(Ahi.Ahi);

    /// <summary>Either all its nights are, or none is.</summary>
    public bool IsOnTreatment => Label is { IsTreatment: true };

    internal NightToNight Spread { get; }

    /// <summary>How many of its nights are in a class by their own index.</summary>
    public int NightsIn(Severity severity) => Nights.Count(night => night.Severity == severity);

    private AhiEstimate Around(double below, double above) => new(
        Count.PerHour,
        Math.Pow(Math.Max(Spread.Root - below, 0), 2),
        Math.Pow(Spread.Root + above, 2),
        Count.Seconds / 3600);
}
