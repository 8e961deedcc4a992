namespace EdgeApnea.Clinic;

/// <summary>What a page shows while a wearable is looked for, and when the search has a question.</summary>
internal static class AttemptCard
{
    /// <summary>Null when the attempt is over, and asks nothing.</summary>
    /// <param name="address">Takes the answer. With /stop, it gives the attempt up.</param>
    public static LiveView? Of(Attempt? attempt, string address) => attempt switch
    {
        { IsUnderWay: true, Job.Progress.Step: var step } => new(Searching(step, address), step),
        { Question: { } question } => new(Asking(question, address), question.Text),
        _ => null,
    };

    private static Html Searching(string step, string address) => $"""
        <section class="card" id="searching"><h2 tabindex="-1">Looking for the wearable</h2>
        <p>{step}</p><progress aria-label="Looking"></progress>
        {LiveView.Button($"{address}/stop", "Stop")}
        </section>
        """;

    private static Html Asking(WearableQuestion question, string address) => $"""
        <section class="card" id="question">
        <h2 tabindex="-1">
        {(question.NeedsPasskey ? $"The passkey of {question.Offers[0].Place.Name}" : "Which is yours?")}</h2>
        <p id="asked">{question.Text}</p>
        <form method="post" action="{address}" class="fields">
        {Html.If(question.NeedsPasskey, $"""
            <label>Passkey <input name="passkey" inputmode="numeric" autocomplete="off" required autofocus
            aria-describedby="asked" class="passkey"></label>
            """)}
        {Html.Each(question.Offers, offer => $"""
            <button name="place" value="{offer.Place.Key}" class="{(question.NeedsPasskey ? "primary" : "")}">
            {offer.Words}</button>
            """)}
        </form>
        {LiveView.Button($"{address}/stop", question.NeedsPasskey ? "Cancel" : "Not mine")}
        </section>
        """;
}
