namespace EdgeApnea.Analysis.Apnea;

/// <summary>How counts become events. There is no constant term, so a night with nothing to count has an AHI of 0.</summary>
/// <param name="Margin">Half the width of the interval around the square root of a whole night's AHI.</param>
internal sealed record AhiFormula(double EventsPerFlaggedMinute, double Margin);
