namespace EdgeApnea.Clinic;

/// <summary>A job while it runs, and the few lines that stand over the nights once it has ended.</summary>
internal static class ProgressPage
{
    private const int MostLines = 6;

    public static void Map(IEndpointRouteBuilder routes) => JobPage.MapState(routes).MapGet("", Show);

    /// <summary>Nights are counted, and all else is told in its own words.</summary>
    public static Html? Summary(Job job)
    {
        ILookup<bool, JobLine> areOfNights = job.Lines.ToLookup(line => line.Link?.Night is not null);
        JobLine[] told =
        [
            .. areOfNights[false].Concat(areOfNights[true].Where(line => line.Outcome >= Outcome.Warning))
                .OrderByDescending(line => line.Outcome),
        ];
        string counts = Counts(areOfNights[true].Where(line => line.Outcome != Outcome.Failed));
        return Html.If(counts != "" || told.Length > 0, $"""
            <div class="news {(told.Any(line => line.Outcome >= Outcome.Warning) ? "troubled" : "")}" role="status">
            {Html.If(counts != "", $"<p><b>{counts}</b></p>")}
            {Html.Each(told.Take(MostLines), Line)}
            {Html.If(told.Length > MostLines, $"""
                <details><summary>{told.Length - MostLines} more</summary>{Html.Each(told.Skip(MostLines), Line)}
                </details>
                """)}
            </div>
            """);
    }

    /// <summary>Each night counts once, by its first line.</summary>
    private static string Counts(IEnumerable<JobLine> lines)
    {
        ILookup<Taking, JobLine> nights = lines.DistinctBy(line => line.Link!.Night)
            .ToLookup(line => line.Taking ?? (line.Outcome == Outcome.Unchanged ? Taking.Known : Taking.Added));
        (int added, int repaired) = (nights[Taking.Added].Count(), nights[Taking.Repaired].Count());
        int known = nights[Taking.Known].Count();
        string counts = (added, known) switch
        {
            (0, 0) => "",
            (_, 0) => $"{Were(added)} added.",
            (0, _) => $"Nothing was new: {Were(known)} here already.",
            _ => $"{Were(added)} added, and {known} {(known == 1 ? "was" : "were")} here already.",
        };
        return repaired == 0 ? counts : $"{counts} {Were(repaired)} repaired.".TrimStart();
    }

    private static string Were(int nights) => nights == 1 ? "1 night was" : $"{nights} nights were";

    private static Html Line(JobLine line) => $"""
        <p class="{(line.Outcome == Outcome.Unchanged ? "soft" : "")}">{line.Caveat ?? line.Text}
        {(line.Link is { } link
            ? (Html)$"""<a href="{link.Address}">{(link.Night is null ? link.Text : "See that night")}</a>"""
            : null)}</p>
        """;

    private static IResult Show(Guid id, Actor actor, Jobs jobs) => jobs.Find(id) is { Work.IsCompleted: false } job
        ? new Page(job.Title, actor) { Assets = ["progress.js"] }.With($"""
            <section class="card narrow" data-job="{job.Address}"><h1>{job.Title}</h1>
            {JobPage.Meter()}<p class="problem" role="alert"></p>
            <p class="soft">This page goes on by itself when that is done.</p></section>
            """)
        : Reply.GoTo($"/?after={id:N}");
}
