using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>
/// The reports' own style sheets, nested so that they apply within an element of the class "report" alone. The served
/// pages' rules are undone there, so <see cref="TrendSections"/> look as they do on a page of their own.
/// </summary>
internal static class TrendStyle
{
    public const string Asset = "report.css";

    public static string Text => $$"""
        .report :where(:not(svg, svg *)) { all: revert; }
        .report {
        overflow-wrap: break-word;
        {{StandalonePage.Style.Replace(":root", "&")}}
        {{TrendSections.Style}}
        }
        """;
}
