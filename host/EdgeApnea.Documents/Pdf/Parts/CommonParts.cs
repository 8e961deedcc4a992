namespace EdgeApnea.Documents.Pdf;

/// <summary>What the physician's pages have alike, for one night and for a study of many.</summary>
internal static class CommonParts
{
    /// <summary>No page breaks inside the panel, so more lines than these follow it.</summary>
    private const int MostLinesInPanel = 24;

    /// <summary>The letterhead, the title and the patient, and then these fields.</summary>
    public static IEnumerable<Block> Opening(
        this Typesetter type, ClinicalDocument document, string title, IEnumerable<Block> fields) =>
    [
        Masthead.Of(document.Letterhead, type),
        type.Label(title, Look.Title),
        Block.Space(5),
        .. type.Field("Amended", document.Replacement, Look.Strong),
        .. type.Field("Patient", document.Patient?.Name, Look.Strong),
        .. type.Field("Patient ID", document.Patient?.Identifier),
        .. type.Field("Born", document.Patient?.BirthDate?.InWords()),
        .. fields,
        Block.Space(7),
    ];

    /// <summary>The result's panel, which also says who has reviewed it.</summary>
    /// <param name="corrections">Where they are told, to follow "which"; null for an automatic result.</param>
    public static IEnumerable<Block> Result(
        this Typesetter type, ClinicalDocument document, IEnumerable<string> meaning, string? corrections, int warnings)
    {
        string review = document.Amendment ?? (document.SignOff, corrections) switch
        {
            (null, null) => "This is the automatic result. No physician has reviewed it.",
            (null, _) => "This result has a reviewer’s corrections. No physician has signed it.",
            (_, null) => "This is the automatic result. The signed interpretation follows.",
            _ => $"This result has a reviewer’s corrections, which {corrections}.",
        };
        string pointer = warnings switch
        {
            0 => "",
            1 => " See the warning.",
            _ => $" See the {warnings} warnings.",
        };
        List<Block> lines =
            type.Lines(string.Join(' ', meaning.Append(review + pointer)), Look.Body, ResultPanel.InnerWidth);
        Block screening = type.Stated(document.Screening, Look.Small, ResultPanel.InnerWidth);
        return lines.Count <= MostLinesInPanel
            ? [ResultPanel.Of(document, type, Block.Stack(lines), screening)]
            : [ResultPanel.Of(document, type, screening), Block.Space(6), .. lines];
    }

    public static IEnumerable<Block> Warnings(this Typesetter type, IEnumerable<string> warnings) =>
        type.Section("Warnings", type.Bullets(warnings, Look.Body));

    public static IEnumerable<Block> Context(this Typesetter type, ClinicalContext? context) =>
        type.Section("Clinical context", type.Fields(context?.InWords() ?? []));

    /// <summary>One block, so that the credits never take a page to themselves.</summary>
    public static Block SmallPrint(this Typesetter type, IEnumerable<string> rules, IEnumerable<string> credits) =>
        Block.Stack(
        [
            .. type.Bullets(rules, Look.Body with { Size = 8 }),
            Block.Space(4),
            .. credits.Prepend(Product.Disclaimer).SelectMany(credit => type.Lines(credit, Look.Small, Look.Width)),
        ]);
}
