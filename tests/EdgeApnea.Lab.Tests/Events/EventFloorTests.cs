using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Events;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Lab.Apnea;
using EdgeApnea.Lab.Events;

namespace EdgeApnea.Lab.Tests.Events;

/// <summary>
/// Floors for the AHI. The shipped network has seen neither shenzhen nor ucddb, and the rest is fitted here without the
/// nights that are tested, as for docs/accuracy.md.
/// </summary>
[Slow, Collection(nameof(PublicNights))]
public class EventFloorTests
{
    private static Hospitals Hospitals => new(PublicNights.Workspace);

    private static LeftOut LeftOut => new(PublicNights.All, Hospitals.ReadShenzhenTable());

    [Fact]
    public void From_SpO2_the_index_beats_a_plain_count_and_its_events_are_the_scorers()
    {
        Screened[] nights = LeftOut.EachPersonOfShenzhen(ApneaDetector.Shipped);

        double plainError = nights.Average(each => Math.Abs(each.PlainIndex - each.Night.Ahi!.Value));
        Assert.InRange(nights.Average(each => Math.Abs(each.Error)), 0, Math.Min(3, plainError));
        Assert.InRange(EventAgreement.Pool(nights.Select(each => each.Agreement)).F1!.Value, 0.81, 1);
        Assert.Equal(5, nights.Count(each => each.IsCovered));
    }

    [Fact]
    public void At_ucddb_the_index_holds_from_beats_and_by_the_4_percent_rule()
    {
        ILookup<bool, Screened> bySpo2 = LeftOut.Hospital(Hospitals.Ucddb, ApneaDetector.Shipped)
            .Where(each => each.Index is not null)
            .ToLookup(each => each.Night.HasSpo2);

        // One night has a low index and an uneven rhythm, and so no result.
        Assert.InRange(bySpo2[false].Count(), 21, 22);
        Assert.InRange(bySpo2[true].Single().Error, -6, 6);
        Assert.InRange(bySpo2[false].Average(each => each.Error), -3, 3);
        Assert.InRange(bySpo2[false].Average(each => Math.Abs(each.Error)), 0, 8.3);
        Assert.InRange(bySpo2[false].Count(each => each.IsCovered), 19, 22);
    }

    /// <summary>The shipped network learnt from these nights, so this only guards against a fault.</summary>
    [Fact]
    public void The_patients_of_hugcdn_are_found_and_its_controls_are_not()
    {
        ILookup<string, ApneaFindings> groups = PublicNights.All
            .Where(night => night is { Hospital: ApneaSets.Hugcdn, Signals: ApneaSignals.Both })
            .ToLookup(night => night.Group, night => night.ScreenedBy(Screener.Shipped).Apnea);

        Assert.InRange(groups["D"].Count(apnea => apnea.Severity == Severity.Severe), 23, 24);
        Assert.InRange(groups["ND"].Count(apnea => apnea.Severity >= Severity.Moderate), 6, 7);
        Assert.InRange(groups["C"].Count(apnea => apnea.Ahi4!.Ahi < 5), 27, 28);
        Assert.InRange(groups["C"].Count(apnea => apnea.Ahi!.Ahi < 15), 27, 28);
    }

    [Fact]
    public void The_shipped_constants_are_those_that_the_Lab_fits()
    {
        EventModel fitted = new EventFit(ApneaDetector.Shipped, Hospitals.ReadShenzhenTable()).On(PublicNights.All);

        Assert.Equal(EventModel.Shipped.Timing, fitted.Timing);
        Assert.All(
            Numbers(EventModel.Shipped).Zip(Numbers(fitted)), pair => Assert.Equal(pair.First, pair.Second, 0.05));
    }

    private static double[] Numbers(EventModel model) =>
    [
        .. model.DipWeights, model.EventsPerDip, .. model.SurgeWeights,
        model.Spo2Margins.Below, model.Spo2Margins.Above, model.BeatMargins.Below, model.BeatMargins.Above,
    ];
}
