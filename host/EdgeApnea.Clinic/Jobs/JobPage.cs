using EdgeApnea.Reports.Json;

namespace EdgeApnea.Clinic;

internal static class JobPage
{
    public static void Map(IEndpointRouteBuilder routes) =>
        MapState(routes).MapGet("", (Guid id, Actor actor, Jobs jobs) => Show(jobs.Get(id), actor));

    /// <summary>What job.js asks for. Returns the group of a job's routes, which lacks only its page.</summary>
    public static RouteGroupBuilder MapState(IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder job = routes.MapGroup("/jobs/{id:guid}");
        job.MapGet("/state", (Guid id, Jobs jobs) => State(jobs.Get(id)));
        job.MapPost("/stop", (Guid id, Jobs jobs) =>
        {
            jobs.Stop(jobs.Get(id));
            return Reply.GoTo(jobs.Get(id).Address);
        });
        return job;
    }

    public static Html? List(IReadOnlyList<Job> jobs) => Html.If(jobs.Count > 0, $"""
        <section class="card"><h2>Recent tasks</h2>
        {Controls.Table([.. jobs], ["Task", "Started by", "State"], job => $"""
            <td><a href="{job.Address}">{job.Title}</a></td><td><bdi>{job.Actor.Name}</bdi></td><td>{Summary(job)}</td>
            """, "")}
        </section>
        """);

    /// <summary>What job.js shows a job in.</summary>
    public static Html Meter() => $"""
        <div class="meter" hidden><progress aria-label="Done so far"></progress><span></span>
        <button type="button">Stop</button></div>
        """;

    private static IResult Show(Job job, Actor actor) =>
        new Page(job.Title, actor) { Assets = ["jobpage.js"] }.With($"""
        <div class="heading"><h1>{job.Title}</h1><a class="button" href="/">To the worklist</a></div>
        <section class="card" data-job="{job.Address}" aria-label="Progress">
        <h2><span role="status">{Summary(job)}</span></h2>{Meter()}<ul class="outcomes">{Lines(job)}</ul>
        <p class="problem" role="alert"></p>
        </section>
        """);

    private static IResult State(Job job)
    {
        // Read first, so that a job which is said to have ended has told all.
        bool hasEnded = job.Work.IsCompleted;
        (string step, double? done) = job.Progress;
        return Results.Json(new
        {
            hasEnded,
            step,
            done,
            summary = Summary(job),
            lines = Lines(job).ToString(),
            problems = string.Join(
                ' ', job.Lines.Where(line => line.Outcome >= Outcome.Warning).Select(line => line.Text)),
        });
    }

    private static string Summary(Job job) => !job.Work.IsCompleted ? "Under way"
        : job.Lines.Any(line => line.Outcome == Outcome.Failed) ? "Ended, with errors"
        : job.Lines.Any(line => line.Outcome == Outcome.Warning) ? "Ended, with warnings"
        : "Done";

    private static Html Lines(Job job) => Html.Each(job.Lines, line => $"""
        <li class="{line.Outcome.JsonName()}"><b>{line.Outcome}</b><span>{line.Text}</span>
        {(line.Link is { } link ? (Html)$"""<a class="button" href="{link.Address}">{link.Text}</a>""" : null)}</li>
        """);
}
