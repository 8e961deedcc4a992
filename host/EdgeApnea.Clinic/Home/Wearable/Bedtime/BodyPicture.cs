using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

/// <summary>The body with its sensors, and their list. A fit is told by shape and words as well as by colour.</summary>
internal static class BodyPicture
{
    /// <param name="control">What goes at the end of a sensor's row.</param>
    public static Html Of(IReadOnlyList<(Sensor Sensor, Fit Fit)> fits, Func<Sensor, Html?> control) => $"""
        <div class="sensors">
        <svg class="body" viewBox="0 0 360 380" role="img" aria-label="A body with each sensor marked as in the list">
        <image href="/assets/body.svg" width="360" height="380"/>
        {Html.Each(fits.GroupBy(each => each.Sensor.Spot, each => each.Fit), spot => Callout(spot.Key, spot.Max()))}
        </svg>
        <ul>{Html.Each(fits, each => Row(each.Sensor, each.Fit, control(each.Sensor)))}</ul>
        </div>
        """;

    private static Html Callout(Spot spot, Fit fit) => $"""
        <g class="{fit.JsonName()}">
        <path class="leader" d="M{spot.X} {spot.Y} {spot.Leader}"/><path class="worn" d="{spot.Shape}"/>
        <g transform="translate({spot.X} {spot.Y})">{Mark(fit)}<text y="35">{spot.Label}</text></g>
        </g>
        """;

    private static Html Row(Sensor sensor, Fit fit, Html? control) => $"""
        <li class="{fit.JsonName()}"><svg viewBox="-20 -20 40 40" aria-hidden="true">{Mark(fit)}</svg>
        <p><bdi>{sensor.Name}</bdi>: <b>{WordFor(fit)}</b> <span>{(fit == Fit.Poor ? sensor.Advice : "")}</span></p>
        {control}</li>
        """;

    private static Html Mark(Fit fit) => fit switch
    {
        Fit.Good => (Html)$"""<circle class="mark" r="16"/><path class="sign" d="M-7 0 L-2 6 L8 -6"/>""",
        Fit.Poor =>
            (Html)$"""<path class="mark" d="M0 -17 L18 15 H-18 Z"/><path class="sign" d="M0 -5 V3 M0 9 v.1"/>""",
        _ => (Html)$"""
            <rect class="mark" x="-14" y="-14" width="28" height="28" rx="4"/>
            <path class="sign" d="M-5 -4 C-5 -10 5 -10 5 -4 C5 -1 0 -1 0 3 M0 8 v.1"/>
            """,
    };

    private static string WordFor(Fit fit) => fit switch
    {
        Fit.Good => "good",
        Fit.Poor => "not good",
        _ => "not known",
    };
}
