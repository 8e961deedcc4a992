using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Page;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>Every night, the latest first. Those that are ticked are labelled or deleted together.</summary>
internal static class NightList
{
    /// <summary>Months beyond those that hold this many nights are folded away.</summary>
    private const int FewestShown = 31;

    public static Html Card(Trend trend, List<NightRecord> nights)
    {
        Dictionary<long, NightRecord> records = nights.ToDictionary(night => night.Id);
        TrendNight[] listed = [.. trend.Nights.Reverse().OrderBy(night => night.Evening is null)];
        return $"""
            <section class="card" id="nights"><div><h2>Every night</h2>
            <p class="soft">Tick nights to label or delete them. A label, such as “CPAP” or “on my side”, sets those
            nights beside the others.</p></div>
            <form action="/label" class="list">
            {Html.Each(listed.Index().GroupBy(each => Month(each.Item)), month => $"""
                <details {Html.If(month.First().Index < FewestShown, $"open")}>
                <summary>{month.Key} <small>{TrendTerms.Nights(month.Count())}</small></summary>
                <ul>{Html.Each(month, each => Row(each.Item, records[each.Item.Id]))}</ul></details>
                """)}
            <div class="row actions"><b role="status"></b>
            <button class="primary">Label</button><button formaction="/delete">Delete</button>
            <button type="button" class="link" data-ticks="between" hidden></button>
            <button type="button" class="link" data-ticks="all">Tick all</button>
            <button type="button" class="link" data-ticks="none">Untick all</button></div>
            </form></section>
            """;
    }

    public static Html? LabelOf(NightRecord night) => night.Label() is { } label
        ? (Html)$"""<span class="label"><bdi>{label.InWords()}</bdi></span>"""
        : null;

    private static string Month(TrendNight night) => night.Evening is { } evening ? $"{evening:MMMM yyyy}" : "No date";

    private static Html Row(TrendNight night, NightRecord record) => $"""
        <li><label><input type="checkbox" name="n" value="{night.Id}" aria-label="{night.Title()}"></label>
        <a href="/nights/{night.Id}"><bdi>{night.Title()}</bdi></a>
        <span class="result">{Result(night)}</span>
        <span class="notes">{LabelOf(record)} {record.OriginBadge()}
        <small>{(night.LeftOutBecause is { } why ? $"Not counted. {why}" : "")}
        {(MarkWords.Briefly(night.Marks) is [_, ..] marks ? $"Noted: {marks}." : "")}</small>
        </span></li>

        """;

    /// <summary>On treatment, few events do not make a night normal.</summary>
    private static Html Result(TrendNight night)
    {
        bool isTreated = night.IsOnTreatment;
        string style = isTreated && night.Severity == Severity.Normal ? "treated" : night.Severity.InWords();
        return night.Count is { } count
            ? (Html)$"""
                <span class="badge {style}">{AhiScale.NameOf(night.Severity, isTreated)}</span>
                <span>{count.Value()} <small>an hour</small></span>
                """
            : (Html)$"""<span class="badge inconclusive">No result</span>""";
    }
}
