using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>The two ways in for a night: a ring's files, and the wearable.</summary>
internal static class AddPage
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/add", (Actor actor) => new Page("Add nights", actor).With($"<h1>Add nights</h1>{Ways()}"));
        routes.MapPost("/add", Receive);
    }

    public static IResult Welcome(Actor actor) =>
        new Page("My nights", actor).With($"<h1>See how you breathe at night</h1>{Ways()}");

    private static Html Ways() => $"""
        <section class="card"><h2>From a ring or a finger oximeter</h2>
        {Controls.Upload("/add", $"""
            <label class="drop"><b>Drop its files here</b><input type="file" name="files" multiple required></label>
            <button class="primary">Add</button>
            """)}
        </section>
        <section class="card"><h2>From the EdgeApnea wearable</h2>
        {Controls.Form("/wearable/fetch", $"<button>Fetch from the wearable</button>")}
        </section>
        """;

    private static async Task<IResult> Receive(
        HttpContext context, Actor actor, Archive archive, Jobs jobs, FileImport import)
    {
        long person = Person.Of(archive).Id;
        Upload upload = await Upload.ReceiveAsync(context, archive);
        return Reply.GoTo(jobs.Start(
            "Adding your nights", actor, upload, job => import.Run(job, upload, ReadOptions.None, person)).Address);
    }
}
