using Microsoft.Extensions.DependencyInjection;

namespace EdgeApnea.Clinic;

/// <summary>The part of a page that live.js keeps up to date, in every tab that shows it.</summary>
/// <param name="Announcement">Read out once it has stopped changing.</param>
internal sealed record LiveView(Html Content, string Announcement)
{
    /// <summary>A page to go on to.</summary>
    public string? Next { get; init; }

    /// <summary>live.js sends its form, which so has no place of its own for a problem.</summary>
    public static Html Button(string action, string text, string style = "") =>
        $"""<form method="post" action="{action}"><button class="{style}">{text}</button></form>""";

    /// <summary>Maps the page, and at /state below it what has become of its view.</summary>
    /// <param name="around">Given the view's place in the page.</param>
    public static void Map<TSource>(
        RouteGroupBuilder page, string title, Func<Html, Html> around, Func<TSource, LiveView> look)
        where TSource : notnull
    {
        LiveView Look(HttpContext context) => look(context.RequestServices.GetRequiredService<TSource>());

        page.MapGet("", (Actor actor, HttpContext context) =>
            new Page(title, actor) { Assets = ["live.js", "wearable.css"] }.With(around(Look(context).InPage())));
        page.MapGet("/state", (HttpContext context) => Look(context).AsJson());
    }

    private Html InPage() => $"""
        <p class="problem" role="alert"></p>
        <p class="notice" id="unanswered" hidden>EdgeApnea does not answer, so this page cannot tell how the wearable is
        doing. Start EdgeApnea again, or press the wearable’s button briefly and go by its light.</p>
        <div id="live">{Content}</div>
        <p id="announcement" role="status"></p>
        """;

    private IResult AsJson() => Results.Json(new { content = Content.ToString(), Announcement, Next });
}
