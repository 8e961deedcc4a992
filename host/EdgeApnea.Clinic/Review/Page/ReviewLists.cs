namespace EdgeApnea.Clinic;

/// <summary>Lists of places in the night. A time in one is a button that goes there.</summary>
internal static class ReviewLists
{
    public static Html Flagged(Review review)
    {
        ApneaFindings? apnea = review.Findings.Apnea;
        Html Cells(FlaggedMinute minute) => $"""
            <td>{GoTo(MinuteOf(review, minute.Minute), review.Clock.At(60 * minute.Minute), isTabStop: false)}</td>
            <td class="number">{(apnea!.Minutes[minute.Minute].CountedEvents is int count
                ? $"{count} counted"
                : Reasons.Percent(minute.Probability))}</td>
            <td>{Reasons.Of(minute)}</td>
            """;

        return $"""
            <section class="card"><h2>Flagged minutes</h2>
            <p class="soft">The detector also weighs the minutes on either side, so one can be flagged
            with little to show.</p>
            <div class="scroll" id="flags" data-region="flags" tabindex="0" role="group" aria-label="Flagged minutes">
            {Controls.Table(
                [.. apnea?.Flagged ?? []],
                ["Time", ">Chance", "Reasons"],
                Cells,
                apnea?.MonitoringSeconds > 0 ? "No minute is flagged." : "No minute could be judged.")}
            </div></section>
            """;
    }

    public static Html Corrections(Review review) => $"""
        <section class="card"><h2>Corrections</h2>
        <div class="scroll" data-region="corrections">
        {Controls.Table(
            [.. Changes(review).OrderBy(change => change.At.First)],
            ["Stretch", "Correction"],
            change => $"<td>{GoTo(change.At, change.At.InWords(review.Clock))}</td><td>{change.Words}</td>",
            "None. This is the automatic result.")}
        {Html.If(review.Findings.Corrected?.Falls > 0, $"""
            <p class="soft">{Caveats.Struck} Exclude it, or count its minute, to change those.</p>
            """)}
        </div></section>
        """;

    private static Selection MinuteOf(Review review, int minute) =>
        new(2 * minute, Math.Min(2 * minute + 1, review.Recorded.Epochs.Count - 1));

    /// <param name="isTabStop">False for the flags, which can be hundreds, and have keys of their own.</param>
    private static Html GoTo(Selection at, string text, bool isTabStop = true) => $"""
        <button class="link" data-first="{at.First}" data-last="{at.Last}" tabindex="{(isTabStop ? 0 : -1)}">
        {text}</button>
        """;

    /// <summary>Neighbours that were corrected alike make one line.</summary>
    private static IEnumerable<(Selection At, string Words)> Changes(Review review)
    {
        Corrections made = review.Corrections;
        HashSet<int> struck = [.. made.StruckFalls.Select(second => second / Selection.SlotSeconds)];
        Func<int, string?>[] kinds =
        [
            slot => made.Excluded.Contains(slot) ? "Excluded" : null,
            slot =>
                made.Stages.TryGetValue(slot, out SleepStage? stage) ? $"Stage: {stage?.InWords() ?? "none"}" : null,
            slot => made.Events.TryGetValue(slot / 2, out int count) ? $"Events in each minute: {count}" : null,
            slot => struck.Contains(slot) ? "Desaturation struck out" : null,
        ];
        return kinds.SelectMany(words => Stretch.Alike(review.Recorded.Epochs.Count, (a, b) => words(a) == words(b))
            .Where(run => words(run.Start) is not null)
            .Select(run => (new Selection(run.Start, run.End - 1), words(run.Start)!)));
    }
}
