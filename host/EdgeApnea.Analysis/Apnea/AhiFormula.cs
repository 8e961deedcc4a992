namespace EdgeApnea.Analysis.Apnea;

/// <summary>How counts become events. It has no constant term, so nothing to count gives an AHI of 0.</summary>
/// <param name="NightMargin">Half the width of the interval around the square root of a whole night's AHI.</param>
/// <param name="HourMargin">The same for the AHI of a single hour.</param>
internal sealed record AhiFormula(
    double EventsPerApneaMinute, double EventsPerDesaturation, double NightMargin, double HourMargin)
{
    /// <summary>About the length of the nights that the margin was measured on.</summary>
    private const double NightHours = 7;

    public double Events(EventTally tally) =>
        EventsPerApneaMinute * tally.ApneaMinutes + EventsPerDesaturation * tally.Desaturations + tally.CountedEvents;

    /// <summary>A person's own error stays however long the night. The variance of the rest falls as 1 / t.</summary>
    public double Margin(double hours)
    {
        double shortness = Math.Max(1 / hours - 1 / NightHours, 0) / (1 - 1 / NightHours);
        double added = Math.Max(HourMargin * HourMargin - NightMargin * NightMargin, 0);
        return Math.Sqrt(NightMargin * NightMargin + shortness * added);
    }
}
