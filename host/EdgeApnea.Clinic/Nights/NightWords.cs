namespace EdgeApnea.Clinic;

/// <summary>How a night is spelt in every list.</summary>
internal static class NightWords
{
    public static string When(this NightRecord night) => night.Start is DateTime start
        ? $"{start:ddd d MMM yyyy, HH:mm}{(night.IsDatedByHand ? " (dated by hand)" : "")}"
        : "Date unknown";

    public static string Caption(this NightRecord night) => night.Note.Length > 0 ? night.Note : night.Name;

    /// <summary>A link to its review, over its file's name and its note.</summary>
    public static Html Cell(this NightRecord night) => $"""
        <td><a href="/nights/{night.Id}">{night.When()}</a> {night.OriginBadge()}
        {Html.If(night.IsDamaged, $"""<a class="badge alert" href="{DamagePage.AddressOf(night.Id)}">Damaged</a>""")}
        <small><bdi>{night.Caption()}</bdi>
        · {NightClock.Length(night.Seconds)}</small></td>
        """;

    /// <summary>The index, the class, the ODI and the status.</summary>
    public static Html ResultCells(this NightRecord night) => $"""
        <td class="number">{Number(night.Result?.Ahi)}
        <small>{(night.Result is { IsCorrected: true } ? "corrected" : "")} {night.Result?.IndexName}</small></td>
        <td>{night.Result?.Badges()} {night.RescoringMark()}
        {Html.If(night.Current?.FileWarning is not null, $"""
            {Alert("Incomplete file")}<small><bdi>{night.Current?.FileWarning}</bdi></small>
            """)}</td>
        <td class="number" data-label="ODI">{Number(night.Result?.Odi)}</td>
        <td>{night.StatusBadge()}</td>
        """;

    public static Html Badges(this NightResult result) => $"""
        <span class="badge {Style(result)}">{result.Class().Capitalised()}</span>
        {Html.Each(result.Alerts, Alert)}
        {Alert(result.IsShort ? "Short night" : null)}
        {Alert(result.HasMostEventsInWake ? "Most events in wake" : null)}
        """;

    public static Html StatusBadge(this NightRecord night)
    {
        if (night is { Cover.Study: long study, Status: not NightStatus.Signed })
        {
            return $"""<a class="status signed" href="/studies/{study}">Signed in a study</a>""";
        }

        (string style, string words) = night.Status switch
        {
            NightStatus.New => ("new", "New"),
            NightStatus.Signed => ("signed", "Signed"),
            _ => ("open", "In review"),
        };
        string version = night.Version > 1 ? $", version {night.Version}" : "";
        return $"""<span class="status {style}">{words}{version}</span>""";
    }

    public static Html? OriginBadge(this NightRecord night) => Html.If(
        night.Origin is RecordingOrigin.Synthetic or RecordingOrigin.Replayed,
        $"""<span class="badge unreal">{night.Origin}</span>""");

    /// <summary>The identifier and the date of birth, as far as they are known.</summary>
    public static Html Particulars(this PatientRecord patient) => $"""
        {Html.If(patient.Identifier is not null, $"ID <bdi>{patient.Identifier}</bdi>")}
        {(patient is { Identifier: not null, Born: not null } ? "·" : "")}
        {Html.If(patient.Born is not null, $"born {patient.Born?.InWords()}")}
        """;

    /// <summary>The marks keep a name that runs from right to left from reordering the sentence.</summary>
    public static string InSentence(this PatientRecord patient) => $"\u2068{patient.Name}\u2069";

    public static Html Anchor(this PatientRecord patient) =>
        $"""<a href="/patients/{patient.Id}"><bdi>{patient.Name}</bdi></a>""";

    /// <summary>Null for no words.</summary>
    public static Html? Alert(string? words) =>
        Html.If(words is not null, $"""<span class="badge alert">{words}</span>""");

    private static string Style(NightResult result) =>
        result is { IsOnTreatment: true, Severity: Severity.Normal or Severity.Inconclusive }
            ? "treated"
            : result.Severity.InWords();

    private static Html? RescoringMark(this NightRecord night) => night switch
    {
        { HasNewSeverity: true, Signed: null, Cover: { } then } =>
            Alert($"Was signed as {then.Severity.InWords(then.IsOnTreatment)}"),
        { HasNewSeverity: true, Current: { } now } =>
            (Html)$"""<span class="badge rescored">Would now be {now.InWords()}</span>""",
        { Signed.IsOnTreatment: false, Current.IsOnTreatment: true } => Alert("On treatment"),
        { Current: null, IsUnreadable: true } => Alert("Cannot be scored again"),
        { Current: null } => (Html)$"<small>Waiting to be scored again</small>",
        _ => null,
    };

    private static string Number(double? value) => value is double known ? $"{known:0.0}" : "–";
}
