using EdgeApnea.Analysis.Screening;
using EdgeApnea.Analysis.Trends;
using EdgeApnea.Reports.Page;

namespace EdgeApnea.Reports.Trends;

/// <summary>A table of words, for the page and the PDF alike. Its cells may hold users' text.</summary>
/// <param name="Rows">The first cell of each names it.</param>
internal sealed record TrendTable(string[] Headings, string[][] Rows)
{
    /// <summary>The columns that hold words, besides the first. The others hold numbers.</summary>
    public int[] WordColumns { get; init; } = [];
}

internal static class TrendTables
{
    /// <summary>As many groups as fit beside one another on a phone.</summary>
    private const int GroupsInTable = 3;

    private const string None = "–";

    private static readonly GroupFigure[] GroupFigures =
    [
        new("Nights", group => $"{group.Nights.Count}") { IsMain = true },
        new("Hours judged", group => $"{group.Ahi.Hours:0.0}"),
        new("Events", group => $"{group.Count.Events}"),
        new("Events an hour", group => group.Ahi.Value()) { IsMain = true },
        new("Class", group => group.Severity.InWords(group.IsOnTreatment)) { IsMain = true },
        new("Likely range", group => group.Ahi.Range()) { IsMain = true },
        new("Range from the nights’ spread alone", group => group.LongRunAhi.Range()),
        new("Events an hour by the 4 % rule", group => group.Count4?.Value()),
        new($"Nights under {Severities.MildAhi} an hour", NightsIn(Severity.Normal)),
        new("Mild nights", NightsIn(Severity.Mild)),
        new("Moderate nights", NightsIn(Severity.Moderate)),
        new("Severe nights", NightsIn(Severity.Severe)),
        new("Mean SpO2", group => Percent(group.Oxygen?.MeanPercent, Unit.Percent)) { IsMain = true },
        new("Lowest SpO2", group => Percent(group.Oxygen?.MinimumPercent, Unit.WholePercent)) { IsMain = true },
        new("Time under 90 % (T90)", group => Percent(group.Oxygen?.T90Percent, Unit.Percent)) { IsMain = true },
        new("ODI 3 %, an hour", group => group.Oxygen?.Falls3.Value()) { IsMain = true },
        new("ODI 4 %, an hour", group => group.Oxygen?.Falls4.Value()),
    ];

    /// <summary>The groups side by side.</summary>
    public static TrendTable[] OfGroups(Trend trend) =>
    [
        .. Shown(trend).Chunk(GroupsInTable).Select(groups => new TrendTable(
            ["Figure", .. groups.Select(group => Heading(group, trend))],
            [
                .. FiguresOf(groups)
                    .Select(row => (string[])[row.Name, .. groups.Select(each => row.Value(each) ?? None)]),
            ])),
    ];

    /// <summary>The main figures of <see cref="OfGroups"/>, with a row for each group.</summary>
    public static TrendTable Summary(Trend trend)
    {
        NightGroup[] groups = Shown(trend);
        GroupFigure[] main = [.. FiguresOf(groups).Where(figure => figure.IsMain)];
        return new(
            ["Group", .. main.Select(figure => figure.Name)],
            [
                .. groups.Select(group =>
                    (string[])[Heading(group, trend), .. main.Select(figure => figure.Value(group) ?? None)]),
            ])
        {
            WordColumns = [3],
        };
    }

    /// <summary>The groups, after the finding's nights if those are of several.</summary>
    public static NightGroup[] Shown(Trend trend) => trend.Groups.Count(group => !group.IsOnTreatment) > 1
        ? [trend.Finding!, .. trend.Groups]
        : [.. trend.Groups];

    /// <summary>A row for each of <see cref="Trend.Counted"/>.</summary>
    public static TrendTable OfNights(Trend trend) => new(
        ["Night", "Hours", "Events an hour", "Class", "Mean SpO2", "Lowest SpO2", "T90", "Label and notes"],
        [
            .. trend.Counted.Select(night => new[]
            {
                night.Title(),
                $"{night.Count!.Seconds / 3600:0.0}",
                night.Count.Value(),
                AhiScale.NameOf(night.Severity, night.IsOnTreatment).ToLowerInvariant(),
                Percent(night.Oxygen?.MeanPercent, Unit.Percent) ?? None,
                Percent(night.Oxygen?.MinimumPercent, Unit.WholePercent) ?? None,
                Percent(night.Oxygen?.T90Percent, Unit.Percent) ?? None,
                Notes(night),
            }),
        ])
    {
        WordColumns = [3, 7],
    };

    /// <summary>The nights, and then the files, that are in no figure. It may have no row.</summary>
    public static TrendTable OfLeftOut(Trend trend) => new(
        ["Night or file", "Why it is left out"],
        [
            .. trend.LeftOut.Select(night => new[]
            {
                night.Start is null ? night.Name : $"{night.Title()}, {night.Start:HH:mm}",
                Notes(night) is [_, ..] notes ? $"{night.LeftOutBecause} Noted: {notes}." : night.LeftOutBecause!,
            }),
            .. trend.UnusedFiles.Select(file => new[] { file.Name, file.Reason }),
        ])
    {
        WordColumns = [1],
    };

    private static string Heading(NightGroup group, Trend trend) =>
        group.Label is null ? group.Name(trend) : group.Label.InWords();

    /// <summary>Those that some of the groups have.</summary>
    private static IEnumerable<GroupFigure> FiguresOf(NightGroup[] groups) =>
        GroupFigures.Where(figure => groups.Any(group => figure.Value(group) is not null));

    private static string Notes(TrendNight night) =>
        string.Join("; ", new[] { night.Label.InWords(), MarkWords.Briefly(night.Marks) }.Where(part => part != ""));

    private static Func<NightGroup, string?> NightsIn(Severity severity) => group => $"{group.NightsIn(severity)}";

    private static string? Percent(double? value, Unit unit) => value is double known ? unit.InWords(known) : null;

    private sealed record GroupFigure(string Name, Func<NightGroup, string?> Value)
    {
        public bool IsMain { get; init; }
    }
}
