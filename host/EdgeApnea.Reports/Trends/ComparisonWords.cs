using EdgeApnea.Analysis.Trends;

namespace EdgeApnea.Reports.Trends;

/// <summary>Says whether groups of nights differ by more than nights do anyway.</summary>
internal static class ComparisonWords
{
    private const int MostToldSingly = 3;

    /// <summary>Paragraphs, which hold users' text. None for a study with one group.</summary>
    public static string[] Of(Trend trend) =>
    [
        .. trend.Comparisons.Count <= MostToldSingly
            ? trend.Comparisons.Select(Of)
            : trend.Comparisons.GroupBy(each => each.Difference).OrderByDescending(alike => alike.Key).Select(OfAlike),
        .. Phrases.When(
            trend.Comparisons.Any(each => each.Difference is Difference.Lower or Difference.Higher),
            "A difference does not prove its cause. Weight, alcohol, a cold or another sensor may have changed too."),
    ];

    public static string Of(GroupComparison comparison)
    {
        (NightGroup group, NightGroup reference, Difference difference) = comparison;
        string rates = $"{group.InWords().Capitalised()} had {group.Ahi.Value()} events an hour, against "
            + $"{reference.Ahi.Value()} on {reference.InWords()}.";
        return difference switch
        {
            Difference.Lower => $"{rates} That is lower, by more than nights differ anyway.",
            Difference.Higher => $"{rates} That is higher, by more than nights differ anyway.",
            Difference.WithinVariation =>
                $"{rates} That is no more than nights differ anyway. More nights might still show a difference.",
            Difference.MeasuredDifferently =>
                $"{rates} They were recorded with different sensors, so the two cannot be compared.",
            _ => $"{rates} To tell whether that is more than nights differ anyway, each group needs "
                + $"{GroupComparison.FewestNights} nights or more.",
        };
    }

    /// <summary>The tables have their indices.</summary>
    private static string OfAlike(IGrouping<Difference, GroupComparison> alike)
    {
        string first = alike.First().Reference.InWords();
        string outcome = alike.Key switch
        {
            Difference.Lower => $"Lower than on {first}, by more than nights differ anyway",
            Difference.Higher => $"Higher than on {first}, by more than nights differ anyway",
            Difference.WithinVariation => $"No further from {first} than nights differ anyway",
            Difference.MeasuredDifferently => $"Recorded with other sensors than {first}, so not compared",
            _ => $"Too few nights to compare with {first}",
        };
        return $"{outcome}: {Terms.Listed([.. alike.Select(each => $"“{each.Group.Label!.Text}”")])}.";
    }
}
