using Microsoft.Extensions.DependencyInjection;

namespace EdgeApnea.Clinic;

/// <summary>What is around every page.</summary>
/// <param name="Title">Never names a patient, since browsers keep titles in their history.</param>
/// <param name="Actor">Null for somebody who is not logged in.</param>
internal sealed record Page(string Title, Actor? Actor)
{
    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>The names of style sheets and modules that this page alone needs.</summary>
    public string[] Assets { get; init; } = [];

    public IResult With(Html content) => new Filled(this, content);

    private static Html Tag(string asset) => asset switch
    {
        "plotly.js" => (Html)$"""<script defer src="/assets/{asset}"></script>""",
        [.., '.', 'j', 's'] => (Html)$"""<script type="module" src="/assets/{asset}"></script>""",
        _ => (Html)$"""<link rel="stylesheet" href="/assets/{asset}">""",
    };

    private Html Around(Face face, Html content) => $"""
        <!DOCTYPE html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Title} · EdgeApnea</title>
        <link rel="icon" href="/assets/icon.svg">
        {Html.Each(["clinic.css", "forms.js", .. face.Assets, .. Assets], Tag)}
        </head>
        <body>
        <header class="top">
        <a class="skip" href="#content">Skip to the content</a>
        <span class="brand"><img src="/assets/icon.svg" alt="" width="22" height="22"> EdgeApnea</span>
        {(Actor is null ? null : Navigation(face, Actor))}
        </header>
        <main id="content">
        {content}
        </main>
        <footer class="bottom">It screens; it does not diagnose. {Product.Disclaimer}</footer>
        </body>
        </html>
        """;

    private Html Navigation(Face face, Actor actor) => $"""
        <nav aria-label="Sections">{Html.Each(face.Sections, tab => Controls.Tab(tab, tab.Text == Title))}</nav>
        {face.WayOut(actor)}
        """;

    /// <summary>Whoever is logged in sees the archive's warnings over the content.</summary>
    private sealed class Filled(Page page, Html content) : IResult
    {
        public Task ExecuteAsync(HttpContext httpContext)
        {
            Face face = httpContext.RequestServices.GetRequiredService<Face>();
            Html? warnings = page.Actor is null || page.Status == StatusCodes.Status500InternalServerError
                ? null
                : face.Warnings(httpContext);
            string text = page.Around(face, $"{warnings}{content}").ToString();
            return Results.Text(text, "text/html; charset=utf-8", null, page.Status).ExecuteAsync(httpContext);
        }
    }
}
