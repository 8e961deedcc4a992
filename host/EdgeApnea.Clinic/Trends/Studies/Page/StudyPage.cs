using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>Where a study is read, its nights are chosen and labelled, and its report is signed.</summary>
internal static class StudyPage
{
    public static IResult Of(Study study, Actor actor) =>
        new Page("Study", actor) { Assets = [TrendStyle.Asset, "signing.css", "study.css", "study.js"] }.With($"""
            <div id="review" data-address="{study.Record.Address}" data-revision="{study.Record.Revision}"
            data-subject="study">
            <div data-region="heading">{Heading(study)}{Changes(study)}</div>
            <div class="card"><div class="report">
            {TrendSections.Banner(study.Trend)}
            {TrendSections.Finding(study.Trend, level: 2)}
            {TrendSections.Chart(study.Trend)}
            {TrendSections.Warnings(study.Trend)}
            {TrendSections.Groups(study.Trend)}
            {TrendSections.LeftOut(study.Trend)}
            {TrendSections.NightWarnings(study.Trend)}
            </div></div>
            {StudyNights.Of(study)}
            <div class="pair">
            <div>{Signing(study, actor)}</div>
            <div>
            {Context(study)}
            <section class="card" data-region="reports"><h2>Reports</h2>{Reports(study)}</section>
            </div>
            </div>
            </div>
            """);

    public static Html StatusBadge(this Study study)
    {
        (string style, string words) = study switch
        {
            { IsSigned: true } => ("status signed", study.Version > 1 ? $"Signed, version {study.Version}" : "Signed"),
            { LastSigned: null } => ("status open", "Not signed"),
            _ when PatientTrend.IsWaiting(study.Trend) => ("status open", "Waiting to be scored again"),
            _ => ("badge alert", $"Changed since version {study.Versions.Count}"),
        };
        return $"""<span class="{style}">{words}</span>""";
    }

    public static Html StampField(Study study) => $"""<input type="hidden" name="stamp" value="{study.Stamp}">""";

    private static Html Heading(Study study) => $"""
        <div class="heading" data-signed="{(study.IsSigned ? "yes" : "no")}">
        <div><h1>{study.Patient.Anchor()}</h1><p class="soft">{study.Patient.Particulars()}</p></div>
        <p class="row"><b>Study of {study.Trend.Extent()}</b> {study.StatusBadge()}
        <a class="button" href="#nights">Choose and label nights</a>
        <a class="button primary" href="#signing">{(study.IsSigned ? "Reports" : "Sign")}</a></p>
        </div>
        """;

    private static Html? Changes(Study study) => PatientTrend.IsWaiting(study.Trend)
        ? (Html)$"""
            <p class="notice">Some nights are waiting to be scored again after an update, so these figures are not
            complete. Load the page again in a while.</p>
            """
        : Html.If(study.Changes is [_, ..], $"""
            <p class="notice"><b>This study has changed since version {study.Versions.Count} was signed.</b>
            {string.Join(' ', study.Changes)} That report stays as it is. Sign again to amend it.</p>
            """);

    private static Html Context(Study study) => ContextCard.OfReport(
        study.Patient.Id, study.Context, "No entry is from the time of these nights, so the report has none.");

    private static Html Signing(Study study, Actor actor) => SigningPanel.Form(
        $"{StampField(study)}{AssessmentForm.Fields(study.Record.Assessment, actor.Signs, withTreatment: false)}",
        study.IsSigned ? SigningPanel.Signed(study.Version)
        : study is { LastSigned: not null, Changes: [] } && actor.Signs ? SigningPanel.Discard(study.Version)
        : null,
        actor,
        "I have reviewed these nights and their signals");

    private static Html Reports(Study study)
    {
        Html Cells(int number)
        {
            StudyVersion? signed = study.Versions.Find(version => version.Number == number);
            return SigningPanel.VersionCells(
                number,
                (signed?.Physician, signed?.SignedAt, signed?.SignedAhi),
                StudyFormat.All.Select(kind =>
                    new Link(kind.Title, $"{study.Record.Address}/versions/{number}/{kind.File}")));
        }

        return $"""
            {SigningPanel.Versions(Enumerable.Range(1, study.Version), Cells)}
            <p><a href="/audit?patient={study.Patient.Id}">Audit trail</a></p>
            """;
    }
}
