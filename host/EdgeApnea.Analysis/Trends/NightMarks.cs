namespace EdgeApnea.Analysis.Trends;

/// <summary>What a study must say of a night besides its figures, since a mean over many would hide it.</summary>
[Flags]
public enum NightMarks
{
    None = 0,

    // Of the sleeper.
    LowOxygen = 1 << 0,
    FrequentFalls = 1 << 1,
    CheyneStokes = 1 << 2,
    MostlyCentral = 1 << 3,
    HeartPauses = 1 << 4,
    IrregularRhythm = 1 << 5,
    EventsInWake = 1 << 6,

    // Of the recording.
    ShortNight = 1 << 7,
    PartOfDay = 1 << 8,
    ApneasAlone = 1 << 9,
    HiddenLows = 1 << 10,
    CoarseSpo2 = 1 << 11,
    DoubtfulSpo2 = 1 << 12,
    UncalibratedSpo2 = 1 << 13,
    GuessedDate = 1 << 14,
    FilesDisagree = 1 << 15,
    Corrected = 1 << 16,
}
