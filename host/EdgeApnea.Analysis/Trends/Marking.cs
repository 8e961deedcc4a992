using EdgeApnea.Analysis.Heart;
using EdgeApnea.Analysis.Screening;
using static EdgeApnea.Analysis.Trends.NightMarks;

namespace EdgeApnea.Analysis.Trends;

/// <summary>Reads a night's marks from its findings.</summary>
internal static class Marking
{
    public static NightMarks Of(NightFindings night)
    {
        bool Has(params string[] codes) => night.Notices.Any(notice => codes.Contains(notice.Code));

        (NightMarks Mark, bool Holds)[] marks =
        [
            (LowOxygen, night.Oximetry is { IsLow: true }),
            (FrequentFalls, night.Oximetry is { FallsOften: true } && !(night.Apnea?.Severity >= Severity.Mild)),
            (CheyneStokes, night.Apnea?.Breathing is { HasCheyneStokes: true }),
            (MostlyCentral, night.Apnea?.Breathing is { IsMostlyCentral: true }),
            (NightMarks.HeartPauses, night.Heart?.Pauses is [_, ..]),
            (IrregularRhythm, night.Heart?.Rhythm == Rhythm.Irregular),
            (EventsInWake, night.Apnea is { HasMostEventsInWake: true }),
            (ShortNight, night.Apnea is { IsShort: true }),
            (PartOfDay, night.Apnea is { Night: not null, Ahi: not null }),
            (ApneasAlone, night.Apnea is { Ahi: not null, Breathing.HasHypopneas: false }),
            (HiddenLows, Has("csv-hidden-lows", "ring-hidden-lows")),
            (CoarseSpo2, night.Oximetry is { IsCoarse: true }),
            (DoubtfulSpo2, night.Oximetry is { IsDoubtful: true }),
            (UncalibratedSpo2, night.HasUncalibratedOximetry),
            (GuessedDate, Has("date-order-assumed")),
            (FilesDisagree, Has("join-conflict")),
            (NightMarks.Corrected, night.Corrected is not null),
        ];
        return marks.Aggregate(None, (all, each) => each.Holds ? all | each.Mark : all);
    }
}
