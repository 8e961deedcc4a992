namespace EdgeApnea.Clinic;

/// <summary>What a page shows while it watches a wearable, the person's or a simulated one.</summary>
internal static class WatchCard
{
    /// <param name="address">With /stop, it ends the watch.</param>
    /// <param name="control">What goes at the end of a sensor's row.</param>
    public static LiveView Of(string heading, BedtimeWords words, string address, Func<Sensor, Html?> control) => new(
        $"""
        <section class="card perishable" id="watching">
        <div class="heading"><h2 tabindex="-1">{heading}</h2>
        <div class="row"><span class="soft">{words.Name}</span>
        {LiveView.Button($"{address}/stop", "Close")}</div></div>
        <p>{words.NextStep}</p>
        <div>{Html.Each(words.Warnings, warning => $"""<p class="problem">{warning}</p>""")}</div>
        {BodyPicture.Of(words.Fits, control)}
        <p class="soft">“Good” means that a sensor gives a usable signal, not that it is in the right place. A
        breathing sensor takes about 8 seconds to change. The picture closes after
        {SensorWatch.Longest.TotalMinutes} minutes, and closing it does not stop the recording.</p>
        </section>
        """,
        string.Join(' ', [$"{heading}.", words.NextStep, .. words.Warnings]));
}
