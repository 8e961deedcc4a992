using EdgeApnea.Analysis.Apnea;
using EdgeApnea.Analysis.Screening;
using EdgeApnea.Markup;

namespace EdgeApnea.Reports.Page;

/// <summary>The index and its interval over the four classes, each of which takes a quarter of the width.</summary>
internal static class AhiScale
{
    private const int ClassPercent = 25;

    /// <param name="hours">What they are hours of, such as "sleep".</param>
    /// <param name="name">Such as "REI, 3 % rule".</param>
    public static Html Render(AhiEstimate ahi, string hours, string name, bool isOnTreatment)
    {
        double[] edges = Edges(ahi);
        return $"""
            <div class="index">
            <p><span class="value">{ahi.Value()}</span> events per hour of {hours}<br>
            <span class="range">{name} · likely range {ahi.Range()}</span></p>
            <svg class="scale" width="100%" height="66" aria-hidden="true">
            {Html.Each(Enumerable.Range(0, 4), i => Class(i, edges[i], Severities.Of(ahi.Ahi), isOnTreatment))}
            <line class="interval" x1="{At(ahi.Low, edges):0.#}%" x2="{At(ahi.High, edges):0.#}%" y1="10" y2="10"/>
            <circle cx="{At(ahi.Ahi, edges):0.#}%" cy="10" r="7"/>
            </svg>
            </div>
            """;
    }

    /// <summary>The index at which each class begins, and that at which the last one ends.</summary>
    public static double[] Edges(AhiEstimate ahi) =>
        [0, Severities.MildAhi, Severities.ModerateAhi, Severities.SevereAhi, Math.Max(60, ahi.High * 1.05)];

    /// <summary>On treatment, a low index does not make the sleeper's breathing normal.</summary>
    public static string NameOf(Severity severity, bool isOnTreatment) =>
        severity == Severity.Normal && isOnTreatment ? "Few events" : $"{severity}";

    private static Html Class(int index, double from, Severity found, bool isOnTreatment)
    {
        Severity severity = Severity.Normal + index;
        int left = index * ClassPercent;
        return $"""
            <g class="{(severity == found ? "found" : "other")}">
            <rect x="{left + 0.25}%" y="22" width="{ClassPercent - 0.5}%" height="25" rx="3"/>
            <text x="{left + ClassPercent / 2.0}%" y="39">{NameOf(severity, isOnTreatment)}</text>
            <text class="edge" x="{left}%" y="62">{from}</text>
            </g>
            """;
    }

    /// <summary>In percent of the width.</summary>
    public static double At(double ahi, double[] edges)
    {
        int index = Array.FindLastIndex(edges, edge => edge <= ahi);
        return ClassPercent * (index + (ahi - edges[index]) / (edges[index + 1] - edges[index]));
    }
}
