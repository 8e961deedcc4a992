using EdgeApnea.Analysis;
using EdgeApnea.Analysis.Studies;
using EdgeApnea.Markup;
using EdgeApnea.Reports.Chart;

namespace EdgeApnea.Reports.Page;

/// <summary>What the models that the user named made of the night, each with how far it can be trusted.</summary>
internal static class StudySection
{
    private const int LongestLabel = 14;

    public static Html? Render(NightFindings night) => night.Studies.Count == 0 ? null : (Html)$"""
        <section class="studies">
        <h2>Research models</h2>
        <p class="banner"><b>For research only.</b> These models were added for this report. They have no part in the
        screening above, and can neither diagnose a condition nor rule one out.</p>
        {Html.Each(night.Studies, study => Of(study, night))}
        </section>
        """;

    private static Html Of(StudyFinding study, NightFindings night) => $"""
        <article>
        <h3>{study.Model.Task} <small>study {study.Model.Study}, <bdi>{study.File}</bdi></small></h3>
        {(study.Obstacle is { } obstacle ? (Html)$"<p><b>Not used:</b> {obstacle}</p>" : Result(study, night))}
        <p><small>{study.Model.Method}. It learnt from {study.Model.Data} {study.Model.Credits}</small></p>
        </article>
        """;

    private static Html Result(StudyFinding study, NightFindings night) => $"""
        <p>{Html.If(study.Model.Quick, $"<b>It comes from a quick run, and means nothing.</b>")}
        {Html.If(study.Model.IsNearChance, $"<b>It does little better than chance.</b>")}
        On new people with the equipment that it learnt from, it was right {study.Model.Accuracy:0 %} of the time, with
        a κ of {Math.Round(study.Model.Kappa, 2) + 0.0:0.00} (0 is chance, 1 is perfect). {study.Model.Remark}</p>
        {(study is { IsOfWholeNight: true, Found: [int only] }
            ? (Html)$"<p>It puts this night with <b><bdi>{study.Model.Classes[only]}</bdi></b>.</p>"
            : Stretches(study, new SvgChart(new TimeAxis(ChartView.OfReport(night)))))}
        """;

    private static Html Stretches(StudyFinding study, SvgChart chart)
    {
        string[] classes = study.Model.Classes;
        Html times = Html.Each(classes.Index(), each => study.Model.Examples[each.Index] == 0
            ? $"<bdi>{each.Item}</bdi> was never learnt, "
            : (Html)$"<bdi>{each.Item}</bdi> {NightClock.Length(study.SecondsOf(each.Index))}, ");
        return $"""
            <figure>{chart.Draw(LaneOf(study))}{chart.Times()}</figure>
            <p>By its account: {times}not judged {NightClock.Length(study.SecondsOf(null))}. These are no counts of
            events, and lean to the shares of the classes that it learnt from.</p>
            """;
    }

    private static Lane LaneOf(StudyFinding study)
    {
        var scale = Scale.OfRows([.. study.Model.Classes.Select(Short)]);
        ILookup<bool, Box> boxes = Stretch
            .Alike(study.Found.Count, (before, next) => study.Found[before] == study.Found[next])
            .ToLookup(run => study.Found[run.Start] is not null, run => study.Found[run.Start] is int row
                ? Box.InRow(TimeOf(run), row, share: 0.72)
                : new Box(TimeOf(run), scale.Low, scale.High));
        Mark[] marks = [new Gaps([.. boxes[false]]), new Bars("class", Palette.Blue, [.. boxes[true]])];
        return new("Class", Lane.RowHeight * scale.Ticks.Length, scale, marks)
        {
            Note = $"of each {study.StretchSeconds} s; grey where it was not judged",
        };

        TimeRange TimeOf(Stretch run) => new(
            study.StartSecond + run.Start * study.StretchSeconds, study.StartSecond + run.End * study.StretchSeconds);
    }

    private static string Short(string name) =>
        name.Length <= LongestLabel ? name : $"{string.Concat(name.EnumerateRunes().Take(LongestLabel - 1))}…";
}
