using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Trends;

namespace EdgeApnea.Documents.Pdf;

/// <summary>A study for the physician: first all that it takes to decide, then every night and the method.</summary>
internal sealed class TrendPages(TrendDocument document, Typesetter type)
{
    public const string Title = "Home sleep apnea screening study";

    private readonly Trend _trend = document.Trend;

    public IEnumerable<Block> Blocks(float pageHeight)
    {
        string[] warnings = TrendCaveats.Warnings(_trend);
        Block[] review = [.. Review.Of(document, type)];
        bool signed = document.SignOff is not null;
        Block[] first =
        [
            .. type.Opening(document, Title, type.Fields(TrendFacts.Of(_trend))),

            // With an index, the verdict's first sentence only restates it.
            .. type.Result(
                document,
                document.Verdict.Meaning.Skip(_trend.Finding is null ? 0 : 1),
                _trend.Marked(NightMarks.Corrected).Any() ? "each night’s own report lists" : null,
                warnings.Length),
            .. signed ? review : [],
            .. type.Warnings(warnings),
            .. type.Section(_trend.Groups.Count > 1 ? "Side by side" : "Main figures", Summary()),
        ];
        return
        [
            .. first,
            .. new PrintedTrendChart(_trend, type).Sections(pageHeight - first.Sum(block => block.Height)),
            .. type.Context(document.Context),
            .. type.Section("Left out", Table(TrendTables.OfLeftOut(_trend))),
            .. type.Section("All figures", TrendTables.OfGroups(_trend).SelectMany(Unbroken)),
            .. signed ? [] : review,
            .. type.Section("Each night", Table(TrendTables.OfNights(_trend))),
            .. type.Section("Warnings about single nights", NightWarnings()),
            .. type.Section(
                "Method and limits", [type.SmallPrint(TrendCaveats.Method(_trend), TrendCaveats.Credits(_trend))]),
        ];
    }

    /// <summary>By their dates, up to a week of them.</summary>
    private static string Named(TrendNight[] nights) => nights.Length <= 7
        ? string.Join(", ", nights.Select(night => night.Title()))
        : $"{TrendTerms.Nights(nights.Length)}{nights.Period()?.Insert(0, ", ")}";

    private IEnumerable<Block> Summary() => _trend.Groups is [] ? [] :
    [
        .. Table(TrendTables.Summary(_trend)),
        Block.Space(4),
        .. type.Lines(string.Join(' ', ComparisonWords.Of(_trend)), Look.Body, Look.Width),
    ];

    private IEnumerable<Block> Table(TrendTable table) => new PrintedTable(table, type).Blocks();

    private IEnumerable<Block> Unbroken(TrendTable table) => [Block.Stack(Table(table)), Block.Space(8)];

    /// <summary>Each once, since a recorder's quirk recurs on every night.</summary>
    private IEnumerable<Block> NightWarnings() => type.Bullets(
        from night in _trend.Nights
        from warning in night.Warnings.Distinct()
        group night by warning into nights
        select $"{Named([.. nights])}: {nights.Key}",
        Look.Small);
}
