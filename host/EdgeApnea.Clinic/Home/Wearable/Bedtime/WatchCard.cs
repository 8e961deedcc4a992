namespace EdgeApnea.Clinic;

/// <summary>What a page shows of a watch, of the person's wearable or a simulated one.</summary>
internal static class WatchCard
{
    /// <param name="address">Starts the watch. With /stop, it ends it.</param>
    /// <param name="start">The card that offers a watch, given what became of the last one.</param>
    /// <param name="control">What goes at the end of a sensor's row.</param>
    public static LiveView Of(
        SensorWatch? watch, DateTimeOffset now, string address, Func<Html?, Html> start, Func<Sensor, Html?> control)
    {
        if (watch is null || watch.Attempt.IsPast)
        {
            return new(start(null), "");
        }

        BedtimeWords? words = watch.Look() is { } sighting ? new(sighting, now) : null;
        if (words is not null && watch.Attempt.IsUnderWay)
        {
            string announcement = string.Join(' ', [$"{words.Heading}.", words.NextStep, .. words.Warnings]);
            return new(Watching(words, address, control), announcement);
        }

        string ending = string.Join(' ', Ending(watch.Attempt, words));
        return AttemptCard.Of(watch.Attempt, address) ?? new(
            start(Html.If(ending != "", $"""
                <p class="{(watch.Attempt.Problem is null ? "notice done" : "problem")}">{ending}</p>
                """)),
            ending);
    }

    private static IEnumerable<string> Ending(Attempt attempt, BedtimeWords? words)
    {
        if (words is not null)
        {
            yield return $"This page is no longer watching the wearable. {words.LastKnown}";
        }

        if (attempt.Problem is { } problem)
        {
            yield return $"{problem} You can also go by its light.";
        }
    }

    private static Html Watching(BedtimeWords words, string address, Func<Sensor, Html?> control) => $"""
        <section class="card perishable" id="watching">
        <div class="heading"><h2 tabindex="-1">{words.Heading}</h2>{LiveView.Button($"{address}/stop", "Done")}</div>
        <p>{words.NextStep}</p>
        <div>{Html.Each(words.Warnings, warning => $"""<p class="problem">{warning}</p>""")}</div>
        {BodyPicture.Of(words.Fits, control)}
        <p class="soft">“Good” means that a sensor gives a usable signal, and not that it is in the right place. A belt
        or the nose’s sensor takes about 8 seconds to change. The picture stops after
        {SensorWatch.Longest.TotalMinutes} minutes.</p>
        </section>
        """;
}
