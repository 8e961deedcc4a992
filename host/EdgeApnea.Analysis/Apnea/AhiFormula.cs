namespace EdgeApnea.Analysis.Apnea;

/// <summary>How counts become events. It has no constant term, so nothing to count gives an AHI of 0.</summary>
/// <param name="Margin">Half the width of the interval around the square root of a whole night's AHI.</param>
internal sealed record AhiFormula(double EventsPerApneaMinute, double EventsPerDesaturation, double Margin)
{
    public double Events(EventTally tally) =>
        EventsPerApneaMinute * tally.ApneaMinutes + EventsPerDesaturation * tally.Desaturations;
}
