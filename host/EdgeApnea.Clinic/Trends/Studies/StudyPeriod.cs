namespace EdgeApnea.Clinic;

/// <summary>The evenings of a study's nights, with both ends included. An end that is null is open.</summary>
internal sealed record StudyPeriod(DateOnly? First, DateOnly? Last)
{
    public bool Holds(NightRecord night) => !(night.Evening < First) && !(night.Evening > Last);

    public string InWords() => (First, Last) switch
    {
        (null, null) => "All nights",
        (null, { } last) => $"Up to {last.InWords()}",
        ({ } first, null) => $"From {first.InWords()}",
        ({ } first, { } last) => $"{first.InWords()} to {last.InWords()}",
    };
}
