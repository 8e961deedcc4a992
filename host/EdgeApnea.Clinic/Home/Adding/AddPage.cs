using EdgeApnea.Recordings;

namespace EdgeApnea.Clinic;

/// <summary>The two ways in for a night: a ring's files, and the wearable.</summary>
internal static class AddPage
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/add", (Actor actor) => new Page("Add nights", actor).With($"""
            <h1>Add nights</h1>
            <p class="lead">Add a whole folder as often as you like. No night is added twice.</p>
            {Ways(ImportOptions.Reading())}
            """));
        routes.MapPost("/add", Receive);
        routes.MapPost("/questions/{id:guid}", Answer);
        routes.MapPost("/questions/{id:guid}/skip", (Guid id, Questions questions) =>
        {
            questions.Take(id).Folder.Dispose();
            return Reply.GoTo("/");
        });
    }

    /// <summary>What stands in place of the nights while there are none.</summary>
    /// <param name="news">What became of files that gave none.</param>
    public static Html Welcome(Html news) => $"""
        <h1>See how you breathe at night</h1>
        <p class="lead">EdgeApnea looks for signs of sleep apnea in your recordings, explains them in plain words, and
        makes one report for your doctor. Nothing leaves this computer.</p>
        {news}
        {Ways(options: null)}
        <p class="soft">Have you used EdgeApnea before? <a href="/data">Restore a backup</a>.</p>
        """;

    public static Html Asked(Questions questions) => Html.Each(questions.All, waiting => $"""
        <section class="card question">
        {waiting.Question.Ask($"/questions/{waiting.Id:N}", UnreadWords.Names(waiting.Files))}
        {Controls.Form($"/questions/{waiting.Id:N}/skip", $"""
            <button class="link">Leave {(waiting.Files.Count == 1 ? "this file" : "these files")} out</button>
            """, "row")}
        </section>
        """);

    public static Html FetchButton() => Controls.Form("/wearable/fetch", $"<button>Fetch from the wearable</button>");

    /// <summary>Lets a page take files that are dropped on it. It shows nothing until some are.</summary>
    public static Html DropsAnywhere() => $"""
        <form method="post" action="/add" enctype="multipart/form-data" data-takes-drops>
        <input type="file" name="files" multiple hidden>
        <progress hidden aria-label="Copied so far"></progress><p class="problem" role="alert"></p></form>
        """;

    private static Html Ways(Html? options) => $"""
        <div class="ways">
        <section class="card"><h2>From a ring or a finger oximeter</h2>
        <form method="post" action="/add" class="fields" enctype="multipart/form-data" data-takes-drops>
        <div class="target"><img src="/assets/moon.svg" alt="" width="48" height="48">
        <b>Drop your files or their folder here</b>
        <div class="row">
        <label class="button primary">Choose files <input type="file" name="files" multiple></label>
        <label class="button">Choose a folder <input type="file" webkitdirectory></label>
        </div></div>
        <progress hidden aria-label="Copied so far"></progress><p class="problem" role="alert"></p>
        <p class="soft">In your ring’s app, export or share each night as CSV, and copy the files to this computer. One
        night will do, and a week or more says much more.</p>
        {options}
        </form>
        </section>
        <section class="card"><h2>From the EdgeApnea wearable</h2>
        <p>Bring it near and press its button briefly. Or take off every sensor, and then plug it in.</p>
        {FetchButton()}
        <p><a href="/wearable">Check its sensors before bed</a></p>
        </section>
        </div>
        """;

    private static async Task<IResult> Receive(HttpContext context, Actor actor, Archive archive, NightAdding adding)
    {
        Upload upload = await Upload.ReceiveAsync(context, archive);
        try
        {
            ReadOptions reading = ImportOptions.Read(upload.Fields);
            return Reply.GoTo(adding.Start(actor, upload.Files, reading, upload).Address);
        }
        catch
        {
            upload.Dispose();
            throw;
        }
    }

    private static IResult Answer(Guid id, Actor actor, Form form, NightAdding adding, Questions questions)
    {
        ReadOptions answer = ImportOptions.Read(form);
        (_, Question question, IReadOnlyList<string> files, Scratch folder) = questions.Take(id);
        return Reply.GoTo(adding.Start(actor, files, question.With(answer), folder).Address);
    }
}
