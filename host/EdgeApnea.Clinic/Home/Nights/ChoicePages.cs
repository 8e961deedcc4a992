using System.Globalization;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Clinic;

/// <summary>Labelling and deleting the nights that were chosen, whether one or many.</summary>
internal static class ChoicePages
{
    private const int LongestLabel = 60;

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/label", ShowLabel);
        routes.MapPost("/label", Label);
        routes.MapGet("/delete", ShowDelete);
        routes.MapPost("/delete", (Actor actor, Form form, Archive archive, Deletion deletion, Bedtime bedtime) =>
        {
            List<NightRecord> nights = archive.Read(database => Chosen(database, form));

            // A watch over the sensors holds the device, which a deletion needs. The wearable records on without it.
            bedtime.Own?.Attempt.Stop();
            deletion.DeleteNights(actor, [.. nights.Select(night => night.Id)]);
            return Reply.GoTo("/?done=deleted");
        });
    }

    private static IResult ShowLabel(long[] n, Actor actor, Archive archive)
    {
        using Database database = archive.Connect();
        List<NightRecord> nights = Chosen(database, n);
        NightLabel?[] labels = [.. nights.Select(night => night.Label()).Distinct()];
        NightLabel? shared = labels is [var only] ? only : null;
        List<string> used = database.All($"SELECT DISTINCT note FROM nights WHERE note != ''", row => row.Text(0));
        return new Page(NightsPage.Title, actor).With($"""
            <section class="card narrow"><h1>Label {TrendTerms.Nights(nights.Count)}</h1><p>{InWords(nights)}</p>
            {Controls.Form("/label", $"""
                {Field(nights)}
                <label>What was different? <input name="text" value="{shared?.Text}" list="used" dir="auto"
                maxlength="{LongestLabel}" placeholder="CPAP, on my side, alcohol" autocomplete="off" autofocus></label>
                <datalist id="used">{Html.Each(used, text => $"""<option value="{text}"></option>""")}</datalist>
                <fieldset class="answers"><legend>Is this a treatment for sleep apnea?</legend>
                <label class="tick"><input type="radio" name="treatment" value="on"
                {Html.If(shared is { IsTreatment: true }, $"checked")}> Yes</label>
                <label class="tick"><input type="radio" name="treatment" value="no"> No</label></fieldset>
                <p class="soft">Nights on a treatment are counted apart, so that they cannot hide sleep apnea.
                {(labels is [null] ? "" : "This replaces any earlier label. For none, clear it and choose “No”.")}</p>
                <div class="row"><button class="primary">Save the label</button>
                <a class="button" href="/">Cancel</a></div>
                """)}
            </section>
            """);
    }

    private static IResult Label(Actor actor, Form form, Archive archive)
    {
        archive.Write(actor, change =>
        {
            List<NightRecord> nights = Chosen(change.Database, form);
            NightLabel?[] earlier = [.. nights.Select(night => night.Label()).Distinct()];
            NightLabel? label = LabelIn(form, earlier);

            // The form showed the treatment only if all the nights had the same.
            int treated = nights.Count(night => night.Label() is { IsTreatment: true });
            form.RequireAnswered(earlier.Length > 1 && treated > 0 && label is not { IsTreatment: true }
                ? $"{treated} of these nights {(treated == 1 ? "is" : "are")} labelled as on a treatment, and would "
                    + "now count as untreated."
                : null);
            nights.ForEach(night => OwnLabel.Give(change, night, label));
        });
        return Reply.GoTo("/?done=labelled");
    }

    /// <summary>The words decide whether it is a treatment only where the person has not said.</summary>
    private static NightLabel? LabelIn(Form form, NightLabel?[] earlier) =>
        (form.Optional("text", "the label", LongestLabel), form.Secret("treatment")) switch
        {
            (null, "on") => throw new ClinicException("Say which treatment it was, or choose “No”."),
            (null, _) => null,
            (var text, "on") => new(text, IsTreatment: true),
            (var text, "no") => new(text, IsTreatment: false),
            (var text, _) when earlier is [{ } same] && same.Text == text => same,
            (var text, _) => NightLabel.Of(text, isTreatment: false),
        };

    private static IResult ShowDelete(long[] n, Actor actor, Archive archive)
    {
        List<NightRecord> nights = archive.Read(database => Chosen(database, n));
        string count = TrendTerms.Nights(nights.Count);
        return new Page(NightsPage.Title, actor).With($"""
            <section class="card narrow"><h1>Delete {count}?</h1><p>{InWords(nights)}</p>
            <p class="soft">This deletes EdgeApnea’s copy, with any label. Your ring’s own files, the wearable and your
            backups keep theirs, so you can add a night again from those.</p>
            <p>If you add the same folder again and again, take a deleted night’s files out of it. Otherwise the night
            comes back, without its label.</p>
            {Controls.Form("/delete", $"""
                {Field(nights)}
                <div class="row"><button class="danger">Delete {count}</button>
                <a class="button" href="/">Cancel</a></div>
                """)}
            </section>
            """);
    }

    /// <summary>By their evenings, as the list has them.</summary>
    private static string InWords(List<NightRecord> nights)
    {
        TrendNight[] all = [.. nights.Select(night => new TrendNight(night.Name, night.Start, 0, night.Origin))];
        return all.Length <= 3
            ? Terms.Listed([.. all.Select(night => night.Title())])
            : $"From {all[0].Title()} to {all[^1].Title()}";
    }

    private static Html Field(List<NightRecord> nights) =>
        $"""<input type="hidden" name="nights" value="{string.Join(' ', nights.Select(night => night.Id))}">""";

    private static List<NightRecord> Chosen(Database database, Form form) => Chosen(
        database,
        [
            .. form.Text("nights", "the nights").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(text => long.TryParse(text, NumberStyles.None, null, out long id) ? id : 0),
        ]);

    /// <summary>The oldest first.</summary>
    private static List<NightRecord> Chosen(Database database, long[] ids) => ids is []
        ? throw new ClinicException("Go back, and tick at least one night first.")
        : [.. ids.Distinct().Select(id => NightRecords.Get(database, id)).OrderBy(night => night.Start)];
}
