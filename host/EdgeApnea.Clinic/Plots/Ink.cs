using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Clinic;

/// <summary>The report's colours. No meaning rests on one alone: a shape, a pattern or a place tells it too.</summary>
internal static class Ink
{
    public const string Dark = "#1c2733";
    public const string Soft = "#566371";
    public const string Faint = "#9fadba";
    public const string Rule = "#e6eaee";
    public const string Blue = "#1766a3";
    public const string Orange = "#b8500f";
    public const string PaleOrange = "#efc19b";

    public static string Of(SleepStage stage) =>
        $"#{NightChart.StageColours[Array.IndexOf(NightChart.StageRows, stage)]:x6}";
}
