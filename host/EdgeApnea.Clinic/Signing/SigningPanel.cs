using EdgeApnea.Documents;

namespace EdgeApnea.Clinic;

/// <summary>The interpretation, the signature and the reports, for a night's page and in parts for a study's.</summary>
internal static class SigningPanel
{
    public static Html Of(Review review, List<ReportVersion> versions, Actor actor) => $"""
        {Form(
            AssessmentForm.Fields(review.Version.Assessment, decides: actor.Signs),
            State(review, actor),
            actor,
            "I have reviewed this night’s signals")}
        <section class="card" data-region="reports"><h2>Reports</h2>{Reports(review.Night, versions)}</section>
        """;

    /// <summary>signing.js sends it.</summary>
    /// <param name="reviewed">What the physician confirms.</param>
    public static Html Form(Html fields, Html? state, Actor actor, string reviewed) => $"""
        <form class="card fields" id="signing" autocomplete="off" novalidate>
        <h2><label for="interpretation">Interpretation</label></h2>
        {fields}
        <div data-region="signing">{state}</div>
        {(actor.Signs
            ? Signature(actor, reviewed)
            : (Html)$"""<p class="soft">Signing needs a physician’s login.</p>""")}
        <div class="row">
        <button value="save">Save the draft</button>
        {Html.If(actor.Signs, $"""<button class="primary" value="sign">Sign the report</button>""")}
        <span class="soft" role="status"></span>
        </div>
        <p class="problem" role="alert"></p>
        </form>
        """;

    public static Html Signed(int version) => $"""
        <p class="notice done">Version {version} is signed, and stays as it is.
        Any change begins version
        {version + 1}.</p>
        """;

    public static Html Discard(int draft) => $"""
        <p>This is a draft of version {draft}.
        <button type="button" class="link" data-discard>Discard it,
        and keep version {draft - 1}</button></p>
        """;

    /// <param name="versions">The oldest first.</param>
    public static Html Versions<T>(IEnumerable<T> versions, Func<T, Html> cells) =>
        Controls.Table([.. versions.Reverse()], ["Version", "Signed by", "Documents"], cells, "");

    /// <param name="signed">All null for a draft.</param>
    public static Html VersionCells(
        int number, (string? Physician, DateTimeOffset? At, double? Ahi) signed, IEnumerable<Link> documents) => $"""
        <td class="whole">Version {number}
        <small>{(signed.Ahi is double ahi ? $"Index {ahi:0.0}" : "")}</small></td>
        <td>{(signed.At is { } at
            ? (Html)$"<bdi>{signed.Physician}</bdi><small>{at.Brief()}</small>"
            : (Html)$"Not signed")}</td>
        <td class="files">{Html.Each(documents, link => $"""
            <a href="{link.Address}">{link.Text}</a>
            """)}</td>
        """;

    private static Html State(Review review, Actor actor) => review.Version.IsSigned
        ? Signed(review.Version.Number)
        : (Html)$"""
            {Html.If(review.Night.SignedVersions > 0 && actor.Signs, Discard(review.Version.Number))}
            {Html.If(review.Raw.Shortfall is not null, $"""
                <p class="notice">{review.Raw.Shortfall} The signed report will say so.</p>
                """)}
            """;

    private static Html Signature(Actor actor, string reviewed) => $"""
        {(actor.Login is null
            ? Controls.Input("Physician", "physician")
            : (Html)$"<p>Signing as <b><bdi>{actor.Name}</bdi></b></p>")}
        {Controls.Tick("reviewed", reviewed)}
        """;

    private static Html Reports(NightRecord night, List<ReportVersion> versions)
    {
        string address = $"/nights/{night.Id}";
        Html Cells(ReportVersion version) => VersionCells(
            version.Number,
            (version.Physician, version.SignedAt, version.SignedAhi),
            Signatures.Documents.Select(kind =>
                new Link(kind.Title, $"{address}/versions/{version.Number}/{kind.SignedFile}")));

        return $"""
            {Versions(versions, Cells)}
            <p class="files">Also:
            {Html.Each(OutputFormat.All.Except(Signatures.Documents), format => $"""
                <a href="{address}/export/{format.Name}" title="{format.Contents}">{format.Title}</a>
                """)}
            <a href="{address}/recording">The night’s files</a> <a href="/audit?night={night.Id}">Audit trail</a></p>
            """;
    }
}
