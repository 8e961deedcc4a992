namespace EdgeApnea.Clinic;

/// <summary>The nights that a filter and a search leave, the latest to arrive first.</summary>
/// <param name="Counts">For each filter, how many nights it would show for this search.</param>
internal sealed record Worklist(
    List<NightRecord> Nights, Paging Paging, IReadOnlyDictionary<WorklistFilter, long> Counts)
{
    public static Worklist Find(Database database, WorklistFilter filter, string query, int? page)
    {
        Sql matches = SearchText.Matches($"n.search || ' ' || coalesce(p.search, '')", query);
        Dictionary<WorklistFilter, long> counts = Count(database, matches);
        var paging = Paging.Of(page, counts[filter]);
        return new(
            NightRecords.Where(database, $"{matches} AND {filter.Condition} ORDER BY n.id DESC {paging.Limit}"),
            paging,
            counts);
    }

    /// <summary>In one pass over the nights.</summary>
    private static Dictionary<WorklistFilter, long> Count(Database database, Sql matches)
    {
        Sql columns = WorklistFilter.Each
            .Select(filter => (Sql)$"count(*) FILTER (WHERE {filter.Condition})")
            .Aggregate((left, right) => $"{left}, {right}");
        return database.All(
            $"SELECT {columns} FROM {NightRecords.Joined} WHERE {matches}",
            row => WorklistFilter.Each.Index()
                .ToDictionary(filter => filter.Item, filter => row.Number(filter.Index)))[0];
    }
}
