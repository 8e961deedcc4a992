using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>The list of a study's nights, and the forms that act on those that are ticked in it.</summary>
internal static class StudyNights
{
    public static Html Of(Study study) => $"""
        <div class="columns" id="nights">
        <section class="card"><div class="heading"><h2>Nights</h2>
        <label class="tick"><input type="checkbox" id="all" autocomplete="off"> Tick all</label></div>
        {List(study)}
        </section>
        <div class="actions">{OnTicked(study)}{Period(study)}</div>
        </div>
        """;

    private static Html List(Study study)
    {
        var records = study.Nights.ToDictionary(night => night.Id);
        Html Cells(TrendNight night) => $"""
            <td><input type="checkbox" value="{night.Id}" aria-label="{records[night.Id].When()}"
            autocomplete="off"></td>
            {records[night.Id].Cell()}
            <td class="number">{night.Count?.Value() ?? "–"}</td>
            <td>{Result(records[night.Id], night)}</td>
            <td><bdi>{night.Label.InWords()}</bdi> <span class="since">{SinceSigning(study, night)}</span>
            {Html.If(night.LeftOutBecause is not null, $"<b>Left out</b><small>{night.LeftOutBecause}</small>")}</td>
            """;

        return Controls.Table(
            study.Trend.Nights, ["Tick", "Night", ">Index", "Result", "Label"], Cells, "No night is in this period.");
    }

    /// <summary>A note can make a night a treated one here, which must then not be called normal.</summary>
    private static Html? Result(NightRecord record, TrendNight night) =>
        (night.IsOnTreatment ? record.Current?.OnTreatment() : record.Current)?.Badges();

    private static Html? SinceSigning(Study study, TrendNight night) =>
        study.LastSigned?.Facts is not { } signed ? null : NightWords.Alert(
            !signed.Nights.ContainsKey(night.Id) ? "Joined since"
            : study.Facts.HasChanged(night.Id, signed) ? "Changed since"
            : null);

    private static Html OnTicked(Study study) => $"""
        <section class="card" id="ticked"><h2>The ticked nights</h2>
        <p class="soft" role="status">Hold Shift to tick a run of nights.</p>
        {Form(study, "label", $"""
            {Controls.Input("Note, such as “alcohol”", "note")}
            {AssessmentForm.TreatmentFields(null, "Treatment in use", unchosen: "As it is")}
            <button>Label them</button>
            """)}
        <details><summary>Clear their labels</summary>
        {Form(study, "unlabel", $"<button>Clear their notes and treatments</button>")}
        </details>
        <details><summary>Leave out, or count again</summary>
        {Form(study, "omit", $"""
            {Controls.Input("Reason, which the report prints", "reason")}<button>Leave them out</button>
            """)}
        {Html.If(study.Omitted.Count > 0, Form(study, "count", $"<button>Count them again</button>"))}
        </details>
        </section>
        """;

    private static Html Period(Study study)
    {
        static Html Day(string label, string name, DateOnly? day) => $"""
            <label>{label} <input type="date" name="{name}" value="{day?.ToString("O", null)}"></label>
            """;

        return $"""
            <section class="card"><h2>Period</h2>
            <p data-region="period">{study.Record.Period.InWords()}.
            {Html.If(study.Outside > 0, $"The patient has {TrendTerms.Nights(study.Outside)} outside it.")}</p>
            <details><summary>Change the period</summary>
            {Form(study, "period", $"""
                <div class="fields" data-region="days">
                {Day("First evening", "first", study.Record.Period.First)}
                {Day("Last evening", "last", study.Record.Period.Last)}
                </div>
                <p class="soft">An empty date is no limit. A signature ends an open period with its last night.</p>
                <button>Save the period</button>
                """)}
            </details>
            {Html.If(study.LastSigned is null, $"""
                <details><summary>Delete this study</summary>
                {Form(study, "delete", $"""
                    <p>Its nights stay, with their labels.</p><button class="danger">Delete the study</button>
                    """)}
                </details>
                """)}
            </section>
            """;
    }

    private static Html Form(Study study, string route, Html fields) =>
        Controls.Form($"{study.Record.Address}/{route}", $"{StudyPage.StampField(study)}{fields}");
}
