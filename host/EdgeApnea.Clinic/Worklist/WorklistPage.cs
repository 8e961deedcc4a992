namespace EdgeApnea.Clinic;

internal static class WorklistPage
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/", Show);

    private static IResult Show(Actor actor, Archive archive, Places places, string? show, string? q, int? page)
    {
        (var filter, string query) = (WorklistFilter.Named(show), q ?? "");
        Worklist list = archive.Read(database => Worklist.Find(database, filter, query, page));
        string AddressOf(WorklistFilter other) => $"/?show={other.Key}&q={Uri.EscapeDataString(query)}";
        Html Tab(WorklistFilter other) =>
            Controls.Tab(new(other.Title, AddressOf(other)), other == filter, $" <b>{list.Counts[other]:N0}</b>");

        string otherwise = query.Length == 0 && filter == WorklistFilter.Each[0]
            ? "There are no nights yet. Add a patient and prepare a device for them, or import a recording."
            : "No night matches.";
        return new Page("Worklist", actor).With($"""
            <div class="heading"><h1>Worklist</h1>
            <div class="row">{DevicesPage.OneClickSync(places.All())}
            <a class="button" href="/import">Import files</a></div>
            </div>
            <section class="card" aria-label="Nights">
            <div class="heading">
            <nav class="tabs" aria-label="Filters">{Html.Each(WorklistFilter.Each, Tab)}</nav>
            {Controls.Search(
                "Name, ID, date or file", query, $"""<input type="hidden" name="show" value="{filter.Key}">""")}
            </div>
            {Controls.Table(
                list.Nights, ["Patient", "Night", ">AHI", "Result", ">ODI 3 %", "Status"], Cells, otherwise)}
            {Controls.Pages(list.Paging, $"{AddressOf(filter)}&")}
            </section>
            """);
    }

    private static Html Cells(NightRecord night) => $"""
        <td>{(night.Patient is { } patient
            ? (Html)$"<b>{patient.Anchor()}</b><small>{patient.Particulars()}</small>"
            : (Html)$"""<a class="unfiled" href="/nights/{night.Id}/filing">Choose the patient</a>""")}</td>
        {night.Cell()}{night.ResultCells()}
        """;
}
