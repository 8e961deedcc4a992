namespace EdgeApnea.Documents.Pdf;

/// <summary>The physician's interpretation and sign-off, or room to write them.</summary>
internal static class Review
{
    private const float WritingLine = 21;

    private static readonly TextStyle Words = Look.Body with { Size = 9.5f };

    public static IEnumerable<Block> Of(ClinicalDocument document, Typesetter type) => document switch
    {
        { SignOff: { } signed } => type.Section("Interpretation", Signed(signed, type)),
        { Draft: { } draft } when draft.Diagnosis is not null || $"{draft.Interpretation}{draft.Advice}" != "" =>
            type.Section(
                "Interpretation: a draft, not signed",
                Reading(draft.Interpretation, draft.Diagnosis, draft.Advice, type)),
        _ => type.Section("Interpretation", [Blank(document.Subject, type)]),
    };

    private static IEnumerable<Block> Signed(SignOff signOff, Typesetter type)
    {
        List<Block> words = Reading(signOff.Interpretation, signOff.Diagnosis, signOff.Advice, type);
        int last = Math.Max(0, words.FindLastIndex(block => !block.IsSpace));

        // The sign-off never stands on a page without some of what was signed.
        return
        [
            .. words[..last],
            Block.Stack([.. words[last..], Elements.Rule().At(0, 6), Block.Space(5)]) with { KeepsWithNext = true },
            .. type.Field("Signed by", signOff.Physician, Look.Strong)
                .Select((line, i) => line with { KeepsWithNext = i < 4 }),
            .. type.Field("Credentials", signOff.Credentials).Select(line => line with { KeepsWithNext = true }),
            .. type.Field("Signed on", $"{signOff.SignedAt.InWords()}, as version {signOff.Version}"),
            .. type.Field("Raw signals", signOff.RawSignals),
        ];
    }

    private static List<Block> Reading(string interpretation, Diagnosis? diagnosis, string? advice, Typesetter type) =>
    [
        .. type.Paragraphs(interpretation, Words, Look.Width),
        Block.Space(4),
        .. type.Field("Diagnosis", diagnosis?.InWords(), Look.Strong),
        .. type.Field("Advice to the patient", advice),
    ];

    private static Block Blank(string subject, Typesetter type)
    {
        Block Line(float width) => Block.Box(width, 0.5f, Look.Faint);
        Block Labelled(string label, float width) => Block.Stack(Line(width), type.Label(label, Look.Small).At(0, 1));
        return Block.Stack(
        [
            .. type.Lines(
                $"No physician has reviewed this {subject}. It counts as a test only when one has read its raw "
                + "signals and signed.",
                Look.Quiet,
                Look.Width),
            .. Enumerable.Repeat(Line(Look.Width).At(0, WritingLine), 5),
            Block.Layers(
                Labelled("Physician", 190),
                Labelled("Signature", 190).At(206),
                Labelled("Date", Look.Width - 412).At(412)).At(0, 34),
        ]);
    }
}
